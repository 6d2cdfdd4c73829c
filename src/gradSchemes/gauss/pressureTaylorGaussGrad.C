// SPDX-License-Identifier: GPL-3.0-or-later

#include "pressureTaylorGaussGrad.H"

#include "gaussSum.H"
#include "setUpLog.H"
#include "sharedGradient.H"
#include "syncTools.H"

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
    for (const fvPatch& patch : mesh.boundary())
    {
        forAll(patch, i)
        {
            if (geometry.patch(patch.index()).hasNeighbour(i))
            {
                sums[patch.faceCells()[i]] +=
                    sizeOf(geometry.coupledFace(patch.index(), i));
            }
        }
    }

    boolList isSliver(sums.size());
    forAll(sums, celli)
    {
        isSliver[celli] = sums[celli] > 8 * geometry.volume(celli);
    }
    return isSliver;
}

//- False for the slivers and their face neighbours. Collective.
std::vector<char> cellsToSum(const meshGeometry& geometry)
{
    const fvMesh& mesh = geometry.mesh();
    const boolList isSliver = findSlivers(geometry);
    boolList isSliverAcross;
    syncTools::swapBoundaryCellList(mesh, isSliver, isSliverAcross);

    std::vector<char> isSummed(mesh.nCells(), 1);
    forAll(mesh.faceOwner(), facei)
    {
        const label owner = mesh.faceOwner()[facei];
        const bool isInner = mesh.isInternalFace(facei);
        const label other = isInner ? mesh.faceNeighbour()[facei] : owner;
        if (isSliver[owner] ||
            (isInner ? isSliver[other]
                     : isSliverAcross[facei - mesh.nInternalFaces()]))
        {
            isSummed[owner] = isSummed[other] = 0;
        }
    }
    return isSummed;
}

struct cellsApartFromSlivers : summedCells
{
    DynamicList<label> unsummed;

    explicit cellsApartFromSlivers(const meshGeometry& geometry)
        : summedCells(geometry, cellsToSum(geometry))
    {
        for (label celli = 0; celli < geometry.mesh().nCells(); ++celli)
        {
            if (!isSummed[celli])
            {
                unsummed.append(celli);
            }
        }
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

        const meshGeometry& geometry = meshGeometry::of(mesh);
        const placement placed(field, geometry, options_);
        const auto& sums = geometry.cached<cellsApartFromSlivers>();
        return gaussSum(
            field, inner,
            {geometry, placed, linePoint::intersection, sums,
             farFeet::of(geometry), sums.unsummed},
            name);
    };
    return onceForPressure<Type>(field, name, typeName + options, sum);
}

} // namespace Foam::taylorGauss
