// SPDX-License-Identifier: GPL-3.0-or-later

#include "cellRooms.H"

#include "boundaryValues.H"
#include "nodeRanges.H"
#include "nodeSamples.H"

namespace Foam::taylorGauss
{

namespace
{

//- A face value may leave its cell's by some factor times the way to the
//  opposite end of the range. Any finite factor keeps a cell at one end from
//  passing it, and 1 overshoots least. But where the samples end at a boundary,
//  1 would clip a linear field.
struct mirrorFactors : topological
{
    std::vector<char> ofCells;

    mirrorFactors(const meshGeometry&, const meshNodes& nodes)
        : ofCells(nodes.cellNodes.size(), 1)
    {
        const label nCells = nodes.cellNodes.size();
        const auto isFace = [&](const label sample)
        { return sample >= nCells && nodes.slots[sample - nCells].owner >= 0; };
        nodes.cellNodes.forEach(
            [&](const label celli, const label node)
            {
                const labelUList samples = nodes.samples[node];
                if (!nodes.isSurrounded[node] ||
                    std::any_of(samples.begin(), samples.end(), isFace))
                {
                    ofCells[celli] = 2;
                }
            });
    }
};

} // namespace

template<class Type>
cellRooms::cellRooms(const volField<Type>& field)
    : rise(
          unregistered(field.mesh(), "taylorGauss:rise"),
          field.mesh(),
          dimensionedScalar(dimless, 0)),
      fall(unregistered(field.mesh(), "taylorGauss:fall"), rise)
{
    const placement placed(field);
    const meshGeometry& geometry = placed.geometry;
    const nodeSamples& nodes = nodeSamples::of(placed);
    List<Type> values = stockBoundaryValues(field, geometry);
    nodes.ghosts.appendTo(
        values, [&](const label celli) { return field[celli]; });
    const nodeRanges ranges(nodes.cellNodes, nodes.layout(), {field, values});
    const std::vector<char>& factors =
        geometry.cachedOn<mirrorFactors>(nullptr, &nodes, nodes).ofCells;

    forAll(field, celli)
    {
        const scalar mirrorFactor = factors[celli];
        std::array<Type, 2> range;
        ranges.ofCell<pTraits<Type>::nComponents>(
            celli, reinterpret_cast<scalar*>(range.data()));

        // If face values could reach the end of the range, an overshoot from
        // the start of a steady run would feed itself for ever.
        const scalar share = mirrorFactor > 1 ? 1 : 0.8;
        const Type above = max(Type(-range[1] - field[celli]), Type(Zero));
        const Type below = max(Type(field[celli] - range[0]), Type(Zero));
        const Type up = min(Type(share * above), Type(mirrorFactor * below));
        const Type down = min(Type(share * below), Type(mirrorFactor * above));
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
        evaluateCoupled(*room);
    }
}

#define CONSTRUCT_ROOMS(Type)                                                  \
    template cellRooms::cellRooms(const volField<Type>&);
FOR_EACH_FIELD_TYPE(CONSTRUCT_ROOMS)

} // namespace Foam::taylorGauss
