// SPDX-License-Identifier: GPL-3.0-or-later

#include "cellRooms.H"

#include "boundaryValues.H"
#include "nodeRanges.H"
#include "nodeSamples.H"

namespace Foam::taylorGauss
{

namespace
{

//- A face value may leave its cell's by this many times the way to the opposite
//  end of the range. Any finite factor keeps a cell at one end from passing it.
//  With 1, a linear field is clipped in corners.
constexpr scalar mirrorFactor = 2;

IOobject roomNamed(const fvMesh& mesh, const char* name)
{
    return IOobject(
        name, mesh.pointsInstance(), mesh, IOobject::NO_READ,
        IOobject::NO_WRITE, false);
}

} // namespace

template<class Type>
cellRooms::cellRooms(const volField<Type>& field)
    : rise(
          roomNamed(field.mesh(), "taylorGauss:rise"),
          field.mesh(),
          dimensionedScalar(dimless, 0)),
      fall(roomNamed(field.mesh(), "taylorGauss:fall"), rise)
{
    const meshGeometry& geometry = meshGeometry::of(field.mesh());
    const placement placed(field, geometry);
    const nodeSamples& nodes = nodeSamples::of(geometry, placed);
    List<Type> values = stockBoundaryValues(field, geometry);
    nodes.ghosts.appendTo(
        values, [&](const label celli) { return field[celli]; });
    nodeRanges<Type> ranges(nodes.cellNodes, nodes.usable(), field, values);

    forAll(field, celli)
    {
        const auto [low, high] = ranges[celli];
        const Type above = high - field[celli];
        const Type below = field[celli] - low;
        const Type up = min(above, Type(mirrorFactor * below));
        const Type down = min(below, Type(mirrorFactor * above));
        const bool isOneNumber = pTraits<Type>::nComponents == 1;
        rise[celli] = mag(isOneNumber ? up : max(up, down));
        fall[celli] = isOneNumber ? mag(down) : rise[celli];
    }
}

void cellRooms::keepOnly(const boolList& isBounded)
{
    for (volScalarField* room : {&rise, &fall})
    {
        forAll(isBounded, celli)
        {
            if (!isBounded[celli])
            {
                (*room)[celli] = ROOTVGREAT;
            }
        }
        evaluateSome(
            room->boundaryFieldRef(), [](const fvPatchScalarField& condition)
            { return condition.patch().coupled(); });
    }
}

#define INSTANTIATE(Type) template cellRooms::cellRooms(const volField<Type>&);
FOR_EACH_FIELD_TYPE(INSTANTIATE)
#undef INSTANTIATE

} // namespace Foam::taylorGauss
