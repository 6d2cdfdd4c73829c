// SPDX-License-Identifier: GPL-3.0-or-later

#include "limitKernel.H"

#include "sliceKernel.H"

#include <optional>

namespace Foam::taylorGauss
{

namespace
{

//- With this, a consecutive laneAddress finds the items of a small array.
constexpr std::array<label, 1> firstItem{0};

//- For each component, the lowest and the highest of some numbers and zero
template<class Access, std::size_t N>
struct laneRange
{
    laneValues<N> low{};
    laneValues<N> high{};

    KERNEL_STEP void operator()(const laneValues<N>& values)
    {
        for (std::size_t d = 0; d < N; ++d)
        {
            Access::lower(low[d], values[d]);
            Access::raise(high[d], values[d]);
        }
    }

    //- In memory, a range is the N lowest numbers and then the N highest.
    template<class Address>
    KERNEL_STEP void store(const Address to) const
    {
        laneValues<2 * N> both;
        for (std::size_t d = 0; d < N; ++d)
        {
            both[d] = low[d];
            both[N + d] = high[d];
        }
        Access::store(to, both);
    }

    template<class Address>
    KERNEL_STEP void load(const Address from)
    {
        laneValues<2 * N> both;
        Access::load(from, both);
        for (std::size_t d = 0; d < N; ++d)
        {
            low[d] = both[d];
            high[d] = both[N + d];
        }
    }

    //- Move each bound out by a part of the range between them
    KERNEL_STEP void moveOut(const scalar part)
    {
        for (std::size_t d = 0; d < N; ++d)
        {
            const laneScalar spare = part * (high[d] - low[d]);
            low[d] -= spare;
            high[d] += spare;
        }
    }
};

// Every limiter function rises with the ratio until it reaches 1. So of all the
// faces, only those with the lowest and the highest extrapolation count.
template<class Access, std::size_t N>
KERNEL_STEP inline void findFactors(
    const limiterFunction& function,
    const laneRange<Access, N>& room,
    const laneRange<Access, N>& extent,
    laneValues<N>& factors)
{
    const laneScalar one = scalar(1) - laneScalar{};
    const laneScalar full = function.fullRatio * one;
    for (std::size_t d = 0; d < N; ++d)
    {
        // As in cellLimited, an extrapolation below SMALL is not limited
        const auto rises = extent.high[d] > SMALL;
        const auto falls = extent.low[d] < -SMALL;
        const laneScalar up = room.high[d] / (rises ? extent.high[d] : one);
        const laneScalar down = room.low[d] / (falls ? extent.low[d] : one);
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
template<class Access, std::size_t N>
KERNEL_STEP inline void findClipped(
    const limiterFunction& function,
    const laneRange<Access, N>& room,
    const laneRange<Access, N>& extent,
    laneMask& mask)
{
    mask = laneMask{};
    for (std::size_t d = 0; d < N; ++d)
    {
        mask |= ((extent.high[d] > SMALL) &
                 (room.high[d] < function.fullRatio * extent.high[d])) |
                ((extent.low[d] < -SMALL) &
                 (room.low[d] > function.fullRatio * extent.low[d]));
    }
}

//- Take into a range the changes that a gradient gives along a vector
template<class Access, std::size_t N>
KERNEL_STEP inline void extrapolate(
    const laneValues<3 * N>& g,
    const laneScalar& x,
    const laneScalar& y,
    const laneScalar& z,
    laneRange<Access, N>& range)
{
    laneValues<N> changes;
    for (std::size_t d = 0; d < N; ++d)
    {
        changes[d] = x * g[d] + y * g[N + d] + z * g[2 * N + d];
    }
    range(changes);
}

//- Do the same along the first few of a slice's vectors.
template<class Access, std::size_t N>
KERNEL_STEP inline void extrapolate(
    const laneValues<3 * N>& g,
    const sliceCoefficients vectors,
    const label count,
    laneRange<Access, N>& range)
{
    const componentStreams<const laneScalar>& v = vectors.values;
    if (!vectors.axes)
    {
        v.prefetch(count);
        for (label i = 0; i < count; ++i)
        {
            extrapolate(g, v.x[i], v.y[i], v.z[i], range);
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

// A limiter is a policy that adjusts the room and the extents which the faces
// of a slice give. It returns false if no cell is to be clipped.

template<class Kernel, class Range>
KERNEL_STEP inline bool
adjust(const faceBounds&, const limiterFunction&, const Kernel&, Range&, Range&)
{
    return true;
}

//- Trim the extents in those lanes of a mask in which the face neighbours do
//  not lie further along the gradient than the faces. Mostly they do.
template<class Type, class Access, std::size_t N, bool Consecutive>
KERNEL_STEP inline void trimExtents(
    const nodeBounds<Type>& bounds,
    const sliceKernel<Access, N, Consecutive>& kernel,
    const laneMask& isClipped,
    laneRange<Access, N>& extent)
{
    laneRange<Access, N> spanned;
    laneValues<3> centre;
    forEachOffset<Access, Consecutive>(
        kernel.rows, bounds.cellCentres, bounds.cellCentres,
        [&](const laneValues<3>& d) KERNEL_STEP
        { extrapolate(kernel.gradient, d[0], d[1], d[2], spanned); }, centre);

    // A face neighbour that is no sample, such as a hole, tells nothing.
    laneMask isBeyond = bounds.holdsFaceBounds ? laneMask{} : isClipped;
    for (std::size_t d = 0; d < N; ++d)
    {
        isBeyond |= (extent.low[d] < spanned.low[d]) |
                    (extent.high[d] > spanned.high[d]);
    }
    isBeyond &= isClipped;
    if (!isAny(isBeyond))
    {
        return;
    }

    std::array<scalar, std::size_t(lanes) * 3 * N> gradients;
    std::array<scalar, std::size_t(lanes) * 2 * N> extents;
    const laneAddress<scalar, 2 * N, true> ofLanes{
        extents.data(), firstItem.data()};
    Access::store(
        laneAddress<scalar, 3 * N, true>{gradients.data(), firstItem.data()},
        kernel.gradient);
    extent.store(ofLanes);
    for (label lane = 0; lane < lanes; ++lane)
    {
        if (isBeyond[lane])
        {
            bounds.trim(
                kernel.rows.cells[lane], &gradients[3 * N * lane],
                ofLanes[lane]);
        }
    }
    extent.load(ofLanes);
}

template<class Type, class Access, std::size_t N, bool Consecutive>
KERNEL_STEP inline bool adjust(
    const nodeBounds<Type>& bounds,
    const limiterFunction& function,
    const sliceKernel<Access, N, Consecutive>& kernel,
    laneRange<Access, N>& room,
    laneRange<Access, N>& extent)
{
    laneMask isClipped;
    findClipped(function, room, extent, isClipped);
    if (bounds.holdsFaceBounds && !isAny(isClipped))
    {
        return false;
    }

    // A cell that the face bounds do not clip is left with nothing to limit.
    if (!bounds.holdsFaceBounds)
    {
        isClipped = ~laneMask{};
    }
    std::array<typename nodeRanges<Type>::range, lanes> ranges;
    for (label lane = 0; lane < lanes; ++lane)
    {
        ranges[lane] = isClipped[lane]
                           ? bounds.ranges[kernel.rows.cells[lane]]
                           : typename nodeRanges<Type>::range{Zero, Zero};
    }
    for (std::size_t d = 0; d < N; ++d)
    {
        extent.low[d] = isClipped ? extent.low[d] : laneScalar{};
        extent.high[d] = isClipped ? extent.high[d] : laneScalar{};
    }
    room.load(
        laneAddress<const scalar, 2 * N, true>{
            componentsOf(ranges.data()), firstItem.data()});
    for (std::size_t d = 0; d < N; ++d)
    {
        room.low[d] -= kernel.own[d];
        room.high[d] -= kernel.own[d];
    }
    room.moveOut(function.widening);

    findClipped(function, room, extent, isClipped);
    if (isAny(isClipped) && bounds.trim)
    {
        trimExtents(bounds, kernel, isClipped, extent);
    }
    return isAny(isClipped);
}

template<class Bounds>
struct limitWork
{
    rowCoefficients::reader toFaces;
    std::optional<rowCoefficients::reader> coefficients;
    limiterFunction function;
    const scalar* boundaryValues;
    const vector* toChecks;
    const Bounds& bounds;

    template<class Access, std::size_t N, bool Consecutive>
    KERNEL_STEP void
    operator()(sliceKernel<Access, N, Consecutive>&& kernel) const
    {
        // 1. Find the gradient, and how far the face neighbours let it go.
        const slice& rows = kernel.rows;
        laneRange<Access, N> room;
        if (coefficients)
        {
            kernel.gather((*coefficients)[rows], room);
        }
        else
        {
            kernel.load();
            kernel.forEachDirect(room);
        }
        kernel.forEachFetched(boundaryValues, rows.slots(), room);
        room.moveOut(function.widening);

        // 2. Find how far it goes on the way to the faces.
        laneValues<3 * N>& g = kernel.gradient;
        laneRange<Access, N> extent;
        forEachDifference<Access, false>(
            componentsOf(toChecks), rows.slots(), rows.nFetched,
            laneValues<3>{}, [&](const laneValues<3>& way) KERNEL_STEP
            { extrapolate(g, way[0], way[1], way[2], extent); });
        extrapolate(g, toFaces[rows], rows.nDirect, extent);

        // 3. Scale it down.
        if (adjust(bounds, function, kernel, room, extent))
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
    std::visit(
        [&](const auto& bounds)
        {
            const limitWork<std::decay_t<decltype(bounds)>> work{
                toFaces.read(),
                coefficients ? std::optional(coefficients->read())
                             : std::nullopt,
                wanted.function,
                wanted.boundaryValues,
                wanted.toChecks,
                bounds};
            using Bounds = std::decay_t<decltype(bounds)>;
            if constexpr (!std::is_same_v<Bounds, nodeBounds<vector>>)
            {
                if (arrays.nComponents == 1)
                {
                    runKernel<1>(toFaces.layout(), arrays, kind, work);
                }
            }
            if constexpr (!std::is_same_v<Bounds, nodeBounds<scalar>>)
            {
                if (arrays.nComponents == 3)
                {
                    runKernel<3>(toFaces.layout(), arrays, kind, work);
                }
            }
        },
        wanted.bounds);
}

} // namespace Foam::taylorGauss
