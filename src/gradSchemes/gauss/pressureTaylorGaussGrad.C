// SPDX-License-Identifier: GPL-3.0-or-later

#include "pressureTaylorGaussGrad.H"

#include "gaussSum.H"
#include "wideCells.H"

namespace Foam::taylorGauss
{

makeGradScheme(pressureTaylorGaussGrad);

namespace
{

//- True for each cell that is no sliver, and beside none. A sliver's sum of |S|
//  |skew| is over 8 times its volume. The Gauss sum multiplies a change in the
//  inner gradient by about that ratio. A bound of 2 would take in four tenths
//  of Gmsh's ordinary tetrahedra.
std::vector<char> awayFromSlivers(const meshGeometry& geometry)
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
    const boolList isBeside = areBeside(isSliver, geometry);
    std::vector<char> isAway(isSliver.size());
    forAll(isSliver, celli)
    {
        isAway[celli] = char(!isSliver[celli] && !isBeside[celli]);
    }
    return isAway;
}

struct cellsApartFromSlivers : summedCells
{
    explicit cellsApartFromSlivers(const meshGeometry& geometry)
        : summedCells(geometry, awayFromSlivers(geometry))
    {
        keepsInner = true;
    }
};

} // namespace

template<class Type>
tmp<volField<gradientOf<Type>>> pressureTaylorGaussGrad<Type>::sum(
    const volField<Type>& field, const word& name) const
{
    const fvMesh& mesh = field.mesh();
    ITstream entry = streamOf(
        "pointLimited robustTaylorGauss" + this->options_.placementText(mesh) +
        " 1");
    const auto inner =
        freshGradient(fv::gradScheme<Type>::New(mesh, entry)(), field, name);
    const placement placed(field, this->options_);
    return gaussSum(
        field, inner,
        {placed, linePoint::intersection,
         placed.geometry.cached<cellsApartFromSlivers>()},
        name);
}

} // namespace Foam::taylorGauss
