// SPDX-License-Identifier: GPL-3.0-or-later

#include "pointLimitedGrad.H"

#include "boundaryGradient.H"
#include "boundaryValues.H"
#include "wedgePolyPatch.H"

namespace Foam::taylorGauss
{

defineSchemeName(pointLimitedGrad);
const addLimiter<pointLimitedGrad> addPointLimited;

namespace
{

//- On thin curved cells, at convex edges and beside an AMI, a face centre can
//  lie beyond all the samples, and even a linear field leaves their range
//  there. So extrapolate no further along the gradient than the samples go.
template<class Type>
[[gnu::flatten]] void trimExtents(
    const nodeSamples& nodes,
    const placement& placed,
    const label celli,
    const gradientOf<Type>& g,
    Type* const extents)
{
    const meshGeometry& geometry = placed.geometry;
    const point& centre = geometry.cellCentre(celli);
    Type low(Zero), high(Zero);
    for (const label node : nodes.cellNodes[celli])
    {
        for (const label i : nodes.usable()[node])
        {
            const label slot = i - nodes.cellNodes.size();
            const sample s =
                slot < 0
                    ? sample{{geometry.cellCentre(i) - centre, Zero, Zero}, 1, false}
                    : nodes.locate(slot, centre, placed);
            if ((s.share > 0 && !s.excluded) || geometry.isImage(slot))
            {
                low = min(low, along(s.offset, g));
                high = max(high, along(s.offset, g));
            }
        }
        if (cmptMax(max(low - extents[0], extents[1] - high)) <= 0)
        {
            return;
        }
    }
    extents[0] = max(extents[0], low);
    extents[1] = min(extents[1], high);
}

} // namespace

template<class Type>
void pointLimitedGrad<Type>::limit(
    unlimitedGradient<Type>& gradient, const limiterFunction& function) const
{
    const volField<Type>& field = gradient.field;
    placement& placed = gradient.placed;
    const nodeSamples& nodes = nodeSamples::of(placed);

    // 1. Bring in the values round the nodes.
    List<Type> values =
        gradient.op ? gradient.op->fetched : boundaryValues(field, placed);
    const vectorField toChecks = boundsForLimiter(field, placed, values);
    nodes.ghosts.appendTo(
        values, [&](const label celli) { return field[celli]; });
    nodes.appendGhosts(placed);
    std::vector<tensor> turns;
    for (const polyPatch& patch : polyPatches(this->mesh()))
    {
        if (pTraits<Type>::rank && patch.size() && isA<wedgePolyPatch>(patch))
        {
            turns.push_back(refCast<const wedgePolyPatch>(patch).cellT());
        }
    }

    // 2. Limit each cell by those of its nodes. A vector's images in a wedge
    // surround each face, though they are no samples, so it needs no trimming.
    nodeBounds bounds{
        {nodes.cellNodes, nodes.layout(), {field, values}, turns},
        !placed.geometry.isOverset(),
        placed.geometry.cellCentres(),
        nullptr};
    if (turns.empty())
    {
        bounds.trim =
            [&](const label celli, const scalar* const g, scalar* const extents)
        {
            trimExtents(
                nodes, placed, celli,
                *reinterpret_cast<const gradientOf<Type>*>(g),
                reinterpret_cast<Type*>(extents));
        };
    }
    gradient.limit(
        {function, componentsOf(values.cdata()), toChecks.cdata(), &bounds});
    setBoundaryGradient(field, placed, gradient.result.ref());
}

} // namespace Foam::taylorGauss
