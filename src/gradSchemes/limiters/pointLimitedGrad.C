// SPDX-License-Identifier: GPL-3.0-or-later

#include "pointLimitedGrad.H"

#include "boundaryGradient.H"
#include "boundaryValues.H"
#include "wedgeValues.H"

#include <list>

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
struct sampleReach
{
    const rowBlock& block;
    const boundaryLocator& locator;
    rowSamples& fetched;

    [[gnu::flatten]] void operator()(
        const rowView& row, const scalar* const g, scalar* const extents) const
    {
        std::array<scalar, N> low{}, high{};
        const auto surrounds = [&](const vector& offset)
        {
            bool isEnough = true;
            for (std::size_t d = 0; d < N; ++d)
            {
                const scalar change = offset.x() * g[d] +
                                      offset.y() * g[N + d] +
                                      offset.z() * g[2 * N + d];
                low[d] = min(low[d], change);
                high[d] = max(high[d], change);
                isEnough &= low[d] <= extents[d] && high[d] >= extents[N + d];
            }
            return isEnough;
        };

        const directSamples cells = block.direct(locator);
        for (label i = 0; i < row.nDirect(); ++i)
        {
            if (surrounds(cells(row, i).offset))
            {
                return;
            }
        }
        fetched.reset(0);
        block.appendFetched(row, locator, fetched);
        forAll(fetched.samples, i)
        {
            const sample& s = fetched.samples[i];
            if (((s.share > 0 && !s.excluded) || i == fetched.axisImage) &&
                surrounds(s.offset))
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

    // A cell that the bounds of its face neighbours do not clip needs no wider
    // ones
    boundaryChecks<Type> checks(
        field, gradient.placed(), geometry,
        gradient.centresFarFeet ? farFeet::of(geometry) : farFeet(),
        gradient.fetched(), toBoundaryFaces(geometry));
    clippedCells clipped(field.size(), pTraits<Type>::nComponents);
    warmUp(this->mesh().cellCentres());
    gradient.limit(
        geometry, {function, componentsOf(checks.bounds),
                   checks.toChecks.cdata(), &clipped, geometry.cellCentres()});
    for (const label celli : checks.offSample)
    {
        if (clipped.states[celli] != clippedCells::free)
        {
            clipped.states[celli] = clippedCells::overreaching;
        }
    }

    const stencil& points =
        stencil::of(stencilKind::points, geometry, gradient.placed());
    points.appendGhosts(
        checks.bounds, [&](const label celli) { return field[celli]; });

    gradientOf<Type>* const cells = gradient.result.ref().data();
    std::vector<fieldArrays> images{
        {field.primitiveField(), checks.bounds, cells}};
    std::list<Field<Type>> turned;
    if constexpr (std::is_same_v<Type, vector>)
    {
        for (const tensor& rotation : wedgeTurns(geometry))
        {
            const Field<Type>& inside =
                turned.emplace_back(rotation & field.primitiveField());
            images.emplace_back(
                inside, turned.emplace_back(rotation & checks.bounds), cells);
        }
    }

    placement placed = gradient.placed();
    points.appendGhosts(placed, geometry.patches());
    const boundaryLocator locator{geometry, placed};
    rowSamples work;
    for (const auto& block : points.blocks())
    {
        // The images in a wedge are not among the samples, and they surround a
        // face
        const sampleReach<pTraits<Type>::nComponents> reach{
            *block, locator, work};
        limitByPoints(
            *block->layout(), images, function, clipped,
            images.size() == 1 ? extentTrimmer(std::cref(reach)) : nullptr);
    }
    setBoundaryGradient(
        field, gradient.placed(), geometry, gradient.result.ref());
}

} // namespace Foam::taylorGauss
