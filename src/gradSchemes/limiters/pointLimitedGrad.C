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
template<std::size_t N>
struct extentTrimmer
{
    const nodeSamples& nodes;
    const placement& placed;

    [[gnu::flatten]] void operator()(
        const label celli, const scalar* const g, scalar* const extents) const
    {
        std::array<scalar, N> low{}, high{};
        const auto take = [&](const vector& offset)
        {
            for (std::size_t d = 0; d < N; ++d)
            {
                const scalar change = offset.x() * g[d] +
                                      offset.y() * g[N + d] +
                                      offset.z() * g[2 * N + d];
                low[d] = min(low[d], change);
                high[d] = max(high[d], change);
            }
        };

        const label nCells = nodes.cellNodes.size();
        const point& centre = placed.geometry.cellCentre(celli);
        for (const label node : nodes.cellNodes[celli])
        {
            for (const label sample : nodes.usable()[node])
            {
                if (sample < nCells)
                {
                    take(placed.geometry.cellCentre(sample) - centre);
                    continue;
                }
                const label slot = sample - nCells;
                if (const auto s = nodes.locate(slot, centre, placed);
                    (s.share > 0 && !s.excluded) ||
                    placed.geometry.isImage(slot))
                {
                    take(s.offset);
                }
            }

            bool isEnough = true;
            for (std::size_t d = 0; d < N; ++d)
            {
                isEnough &= low[d] <= extents[d] && high[d] >= extents[N + d];
            }
            if (isEnough)
            {
                return;
            }
        }

        for (std::size_t d = 0; d < N; ++d)
        {
            extents[d] = max(extents[d], low[d]);
            extents[N + d] = min(extents[N + d], high[d]);
        }
    }
};

} // namespace

template<class Type>
void pointLimitedGrad<Type>::limit(
    unlimitedGradient<Type>& gradient, const limiterFunction& function) const
{
    const volField<Type>& field = gradient.field;
    const meshGeometry& geometry = meshGeometry::of(this->mesh());
    const nodeSamples& nodes = nodeSamples::of(gradient.placed());

    // 1. Bring in the values round the nodes.
    List<Type> values(gradient.fetched());
    const vectorField toChecks =
        boundsForLimiter(field, gradient.placed(), values);
    nodes.ghosts.appendTo(
        values, [&](const label celli) { return field[celli]; });

    constexpr std::size_t N = pTraits<Type>::nComponents;
    std::vector<tensor> turns;
    for (const polyPatch& patch : polyPatches(this->mesh()))
    {
        if (N > 1 && patch.size() && isA<wedgePolyPatch>(patch))
        {
            turns.push_back(refCast<const wedgePolyPatch>(patch).cellT());
        }
    }
    nodeBounds bounds{
        nodes.cellNodes, rangesOfRows(nodes.layout(), {field, values}, turns),
        !geometry.isOverset(), geometry.cellCentres(), nullptr};

    // 2. Limit each cell by those of its nodes. A vector's images in a wedge
    // surround each face, though they are no samples, so it needs no trimming.
    placement placed = gradient.placed();
    nodes.appendGhosts(placed);
    if (turns.empty())
    {
        bounds.trim = extentTrimmer<N>{nodes, placed};
    }
    gradient.limit(
        geometry,
        {function, componentsOf(values.cdata()), toChecks.cdata(), &bounds});

    setBoundaryGradient(field, gradient.placed(), gradient.result.ref());
}

} // namespace Foam::taylorGauss
