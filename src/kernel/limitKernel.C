// SPDX-License-Identifier: GPL-3.0-or-later

#include "limitKernel.H"

#include "sliceKernel.H"

#include <optional>

namespace Foam::taylorGauss
{

namespace
{

//- Some values of a slice, lane after lane, for code that takes one cell at a
//  time
template<std::size_t N>
struct byLane
{
    static constexpr label first = 0;
    std::array<scalar, lanes * N> values;

    byLane() = default;
    KERNEL_STEP explicit byLane(const laneValues<N>& given)
    {
        storeLanes<true>(values.data(), &first, given);
    }

    scalar* operator[](const label lane) { return &values[N * lane]; }

    KERNEL_STEP laneValues<N> load() const
    {
        return loadLanes<N, true>(values.data(), &first);
    }
};

//- The lowest of some numbers and zero for each component, and then the highest
template<std::size_t N>
struct laneRange
{
    laneValues<2 * N> both{};

    KERNEL_STEP void operator()(const laneValues<N>& values)
    {
        for (std::size_t d = 0; d < N; ++d)
        {
            both[d] = values[d] < both[d] ? values[d] : both[d];
            both[N + d] = values[d] > both[N + d] ? values[d] : both[N + d];
        }
    }

    //- Move each bound out by a part of the range between them
    KERNEL_STEP void moveOut(const scalar part)
    {
        for (std::size_t d = 0; d < N; ++d)
        {
            const laneScalar spare = part * (both[N + d] - both[d]);
            both[d] -= spare;
            both[N + d] += spare;
        }
    }
};

// Every limiter function rises with the ratio until it reaches 1. So of all the
// faces, only those with the lowest and the highest extrapolation count.
template<std::size_t N>
KERNEL_STEP inline void findFactors(
    const limiterFunction& function,
    const laneRange<N>& room,
    const laneRange<N>& extent,
    laneValues<N>& factors)
{
    const laneScalar one = scalar(1) - laneScalar{};
    const laneScalar full = function.fullRatio * one;
    for (std::size_t d = 0; d < N; ++d)
    {
        // As in cellLimited, an extrapolation below SMALL is not limited
        const auto rises = extent.both[N + d] > SMALL;
        const auto falls = extent.both[d] < -SMALL;
        const laneScalar up =
            room.both[N + d] / (rises ? extent.both[N + d] : one);
        const laneScalar down = room.both[d] / (falls ? extent.both[d] : one);
        laneScalar r = (rises & (up < full)) ? up : full;
        r = (falls & (down < r)) ? down : r;

        laneScalar factor = r;
        if (function.shape == limiterFunction::Venkatakrishnan)
        {
            factor = r * (r + 2) / (r * (r + 1) + 2);
        }
        else if (function.shape == limiterFunction::cubic)
        {
            const laneScalar t = r * (1 / function.fullRatio);
            factor = r * (1 - t) * (1 - t) + t * t * (3 - 2 * t);
        }
        factors[d] = ((r < full) & (factor < one)) ? factor : one;
    }
}

//- Mark the lanes in which findFactors would give a factor below 1
template<std::size_t N>
KERNEL_STEP inline void findClipped(
    const limiterFunction& function,
    const laneRange<N>& room,
    const laneRange<N>& extent,
    laneMask& mask)
{
    mask = laneMask{};
    for (std::size_t d = 0; d < N; ++d)
    {
        mask |= ((extent.both[N + d] > SMALL) &
                 (room.both[N + d] < function.fullRatio * extent.both[N + d])) |
                ((extent.both[d] < -SMALL) &
                 (room.both[d] > function.fullRatio * extent.both[d]));
    }
}

//- Take into a range the changes that a gradient gives along a vector
template<std::size_t N>
KERNEL_STEP inline void extrapolate(
    const laneValues<3 * N>& g, const laneVector& way, laneRange<N>& range)
{
    laneValues<N> changes;
    for (std::size_t d = 0; d < N; ++d)
    {
        changes[d] = way[0] * g[d] + way[1] * g[N + d] + way[2] * g[2 * N + d];
    }
    range(changes);
}

//- Do the same along the first few of a slice's vectors.
template<std::size_t N>
KERNEL_STEP inline void extrapolate(
    const laneValues<3 * N>& g,
    const sliceCoefficients vectors,
    const label count,
    laneRange<N>& range)
{
    const componentStreams<const laneScalar>& v = vectors.values;
    if (!vectors.axes)
    {
        v.prefetch(count);
        for (label i = 0; i < count; ++i)
        {
            extrapolate(g, v[i], range);
        }
        return;
    }
    for (label i = 0; i < count; ++i)
    {
        vectors.onAxis(
            i,
            [&](const std::size_t axis) KERNEL_STEP
            {
                laneValues<N> changes;
                for (std::size_t d = 0; d < N; ++d)
                {
                    changes[d] = v.x[i] * g[axis * N + d];
                }
                range(changes);
            });
    }
}

//- Trim the extents in those lanes of a mask in which the face neighbours do
//  not lie further along the gradient than the faces. Mostly they do.
template<std::size_t N, bool Consecutive>
KERNEL_STEP inline void trimExtents(
    const nodeBounds& bounds,
    const sliceKernel<N, Consecutive>& kernel,
    const laneMask& isClipped,
    laneRange<N>& extent)
{
    laneRange<N> spanned;
    const scalar* const centres = componentsOf(bounds.cellCentres);
    forEachDifference<Consecutive>(
        centres, kernel.rows.sources, kernel.rows.nDirect,
        loadLanes<3, Consecutive>(centres, kernel.rows.cells),
        [&](const laneVector& way) KERNEL_STEP
        { extrapolate(kernel.gradient, way, spanned); });

    laneMask isBeyond = bounds.hasAllNeighbours ? laneMask{} : isClipped;
    for (std::size_t d = 0; d < N; ++d)
    {
        isBeyond |= (extent.both[d] < spanned.both[d]) |
                    (extent.both[N + d] > spanned.both[N + d]);
    }
    isBeyond &= isClipped;
    if (!isAny(isBeyond))
    {
        return;
    }

    byLane gradients(kernel.gradient);
    byLane extents(extent.both);
    for (label lane = 0; lane < lanes; ++lane)
    {
        if (isBeyond[lane])
        {
            bounds.trim(
                kernel.rows.cells[lane], gradients[lane], extents[lane]);
        }
    }
    extent.both = extents.load();
}

//- The policy of pointLimited: widen the room and trim the extents that the
//  faces give. False if no cell is to be clipped.
template<std::size_t N, bool Consecutive>
KERNEL_STEP inline bool widen(
    const nodeBounds& bounds,
    const limiterFunction& function,
    const sliceKernel<N, Consecutive>& kernel,
    laneRange<N>& room,
    laneRange<N>& extent)
{
    // The slices that are passed over upset the processor's own prefetch.
    bounds.ranges.prefetch<N>(kernel.rows.cells[0]);
    prefetchItem<lanes * sizeof(vector)>(
        bounds.cellCentres + kernel.rows.cells[cellsAhead]);

    laneMask isClipped;
    findClipped(function, room, extent, isClipped);
    if (bounds.hasAllNeighbours && !isAny(isClipped))
    {
        return false;
    }

    byLane<2 * N> ofCells;
    for (label lane = 0; lane < lanes; ++lane)
    {
        bounds.ranges.ofCell<N>(kernel.rows.cells[lane], ofCells[lane]);
    }
    const laneValues<2 * N> range = ofCells.load();
    laneValues<N> low, high;
    for (std::size_t d = 0; d < N; ++d)
    {
        low[d] = range[d] - kernel.own[d];
        high[d] = -range[N + d] - kernel.own[d];
    }
    room = {};
    room(low);
    room(high);
    room.moveOut(function.widening);

    findClipped(function, room, extent, isClipped);
    if (isAny(isClipped) && bounds.trim)
    {
        trimExtents(bounds, kernel, isClipped, extent);
    }
    return isAny(isClipped);
}

template<bool ByNodes>
struct limitWork : limits
{
    rowCoefficients::reader toFaces;
    std::optional<rowCoefficients::reader> coefficients;

    template<std::size_t N, bool Consecutive>
    KERNEL_STEP void operator()(sliceKernel<N, Consecutive>&& kernel) const
    {
        // 1. Find the gradient, and how far the neighbours let it go.
        const slice& rows = kernel.rows;
        laneRange<N> room;
        if (coefficients)
        {
            kernel.gather((*coefficients)[rows], room);
        }
        else
        {
            kernel.gradient = loadLanes<3 * N, Consecutive>(
                kernel.arrays.gradient, rows.cells);
            kernel.forEachDirect(room);
        }
        kernel.forEachFetched(boundaryValues, rows.slots(), room);
        room.moveOut(function.widening);

        // 2. Find how far it goes on the way to the faces.
        laneValues<3 * N>& g = kernel.gradient;
        laneRange<N> extent;
        forEachDifference<false>(
            componentsOf(toChecks), rows.slots(), rows.nFetched,
            laneValues<3>{}, [&](const laneVector& way) KERNEL_STEP
            { extrapolate(g, way, extent); });
        extrapolate(g, toFaces[rows], rows.nDirect, extent);

        // 3. Scale it down.
        if (!ByNodes || widen(*byNodes, function, kernel, room, extent))
        {
            laneValues<N> factors;
            findFactors(function, room, extent, factors);
            for (std::size_t i = 0; i < 3 * N; ++i)
            {
                g[i] *= factors[i % N];
            }
        }
        kernel.store();
    }
};

} // namespace

void limitRows(
    const rowCoefficients& toFaces,
    const rowCoefficients* coefficients,
    const fieldArrays& arrays,
    const limits& wanted,
    const kernelKind kind)
{
    const auto given =
        coefficients ? std::optional(coefficients->read()) : std::nullopt;
    const auto run = [&](const auto& work)
    {
        arrays.nComponents == 1
            ? runKernel<1>(toFaces.layout(), arrays, kind, work)
            : runKernel<3>(toFaces.layout(), arrays, kind, work);
    };
    wanted.byNodes ? run(limitWork<true>{wanted, toFaces.read(), given})
                   : run(limitWork<false>{wanted, toFaces.read(), given});
}

} // namespace Foam::taylorGauss
