// SPDX-License-Identifier: GPL-3.0-or-later

#include "pressureTaylorGaussGrad.H"

#include "gaussSum.H"
#include "setUpLog.H"
#include "sharedGradient.H"
#include "wideCells.H"

namespace Foam::taylorGauss
{

makeGradScheme(pressureTaylorGaussGrad);

namespace
{

//- True for each cell whose sum of |S| |skew| is over 8 times its volume. The
//  Gauss sum multiplies a change in the inner gradient by about that ratio. A
//  bound of 2 would take in four tenths of Gmsh's ordinary tetrahedra.
boolList findSlivers(const meshGeometry& geometry)
{
    const auto sizeOf = [](const faceSample& face)
    { return sqrt(magSqr(face.area) * magSqr(skewOf(face, face.beta()))); };

    const fvMesh& mesh = geometry.mesh();
    scalarField sums(mesh.nCells(), scalar(0));
    forAll(mesh.owner(), facei)
    {
        const scalar skew = sizeOf(geometry.innerFace(facei));
        sums[mesh.owner()[facei]] += skew;
        sums[mesh.neighbour()[facei]] += skew;
    }
    for (const boundarySlot& face : geometry.faces())
    {
        sums[face.cell] += face.hasNeighbour() ? sizeOf(face.across()) : 0;
    }

    boolList isSliver(sums.size());
    forAll(sums, celli)
    {
        isSliver[celli] = sums[celli] > 8 * geometry.volume(celli);
    }
    return isSliver;
}

struct cellsApartFromSlivers : summedCells
{
    explicit cellsApartFromSlivers(const meshGeometry& geometry)
    {
        const boolList isSliver = findSlivers(geometry);
        const boolList isBeside = areBeside(isSliver, geometry);
        isSummed.resize(isSliver.size());
        forAll(isSliver, celli)
        {
            isSummed[celli] = char(!isSliver[celli] && !isBeside[celli]);
            if (!isSummed[celli])
            {
                keptInner.push_back(celli);
            }
        }
        findFaces(geometry.mesh());
    }
};

} // namespace

template<class Type>
pressureTaylorGaussGrad<Type>::pressureTaylorGaussGrad(
    const fvMesh& mesh, Istream& entry)
    : wholeGradScheme<Type>(mesh),
      options_(
          schemeOptions::from(entry, mesh, findScheme("robustTaylorGauss")))
{
}

template<class Type>
tmp<volField<gradientOf<Type>>> pressureTaylorGaussGrad<Type>::calcGrad(
    const volField<Type>& field, const word& name) const
{
    const fvMesh& mesh = field.mesh();
    const std::string options = options_.placementText(mesh);
    logSelection(mesh, typeName + options);

    const auto sum = [&]
    {
        ITstream entry =
            streamOf("pointLimited robustTaylorGauss" + options + " 1");
        const auto inner = freshGradient(
            fv::gradScheme<Type>::New(mesh, entry)(), field, name);

        const placement placed(field, options_);
        return gaussSum(
            field, inner,
            {placed, linePoint::intersection,
             placed.geometry.cached<cellsApartFromSlivers>()},
            name);
    };
    return onceForPressure<Type>(field, name, typeName + options, sum);
}

} // namespace Foam::taylorGauss
