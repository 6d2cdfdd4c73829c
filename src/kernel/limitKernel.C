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

//- The lowest of some numbers and zero for each component, and then the highest
template<class Access, std::size_t N>
struct laneRange
{
    laneValues<2 * N> both{};

    KERNEL_STEP void operator()(const laneValues<N>& values)
    {
        for (std::size_t d = 0; d < N; ++d)
        {
            Access::lower(both[d], values[d]);
            Access::raise(both[N + d], values[d]);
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
        mask |= ((extent.both[N + d] > SMALL) &
                 (room.both[N + d] < function.fullRatio * extent.both[N + d])) |
                ((extent.both[d] < -SMALL) &
                 (room.both[d] > function.fullRatio * extent.both[d]));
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

//- Trim the extents in those lanes of a mask in which the face neighbours do
//  not lie further along the gradient than the faces. Mostly they do.
template<class Access, std::size_t N, bool Consecutive>
KERNEL_STEP inline void trimExtents(
    const nodeBounds& bounds,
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
        isBeyond |= (extent.both[d] < spanned.both[d]) |
                    (extent.both[N + d] > spanned.both[N + d]);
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
    Access::store(ofLanes, extent.both);
    for (label lane = 0; lane < lanes; ++lane)
    {
        if (isBeyond[lane])
        {
            bounds.trim(
                kernel.rows.cells[lane], &gradients[3 * N * lane],
                ofLanes[lane]);
        }
    }
    Access::load(ofLanes, extent.both);
}

//- The policy of pointLimited: widen the room and trim the extents that the
//  faces give. False if no cell is to be clipped.
template<class Access, std::size_t N, bool Consecutive>
KERNEL_STEP inline bool widen(
    const nodeBounds& bounds,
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

    // A cell that the face bounds do not clip keeps those.
    std::array<scalar, std::size_t(lanes) * 2 * N> rooms;
    const laneAddress<scalar, 2 * N, true> ofLanes{
        rooms.data(), firstItem.data()};
    Access::store(ofLanes, room.both);
    for (label lane = 0; lane < lanes; ++lane)
    {
        const label celli = kernel.rows.cells[lane];
        if (isClipped[lane] || !bounds.holdsFaceBounds)
        {
            findRoom<N>(
                bounds.cellNodes[celli], bounds.ranges,
                kernel.arrays.cells + N * celli, ofLanes[lane]);
        }
    }
    Access::load(ofLanes, room.both);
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

template<class Access, std::size_t N, bool Consecutive>
KERNEL_STEP inline void findRange(
    const slice& rows,
    const fieldArrays& field,
    const std::vector<tensor>& rotations,
    scalar* const ranges)
{
    laneRange<Access, N> range;
    std::fill_n(range.both.begin(), N, VGREAT - laneScalar{});
    std::fill_n(range.both.begin() + N, N, -VGREAT - laneScalar{});
    const auto takeAll = [&](auto&& take) KERNEL_STEP
    {
        const laneValues<N> zero{};
        forEachDifference<Access, Consecutive>(
            field.cells, rows.sources, rows.nDirect, zero, take);
        forEachDifference<Access, false>(
            field.fetched, rows.slots(), rows.nFetched, zero, take);
    };
    takeAll(range);
    for (std::size_t i = 0; N == 3 && i < rotations.size(); ++i)
    {
        takeAll(
            [&](const laneValues<N>& v) KERNEL_STEP
            {
                laneValues<N> turned{};
                for (direction k = 0; k < 9; ++k)
                {
                    turned[k / 3 % N] += rotations[i][k] * v[k % 3 % N];
                }
                range(turned);
            });
    }
    Access::store(
        laneAddress<scalar, 2 * N, Consecutive>{ranges, rows.cells},
        range.both);
}

} // namespace

largeArray<scalar> rangesOfRows(
    const rowLayout& rows,
    const fieldArrays& field,
    const std::vector<tensor>& rotations)
{
    largeArray<scalar> ranges(rows.nSlices() * lanes * 2 * field.nComponents);
    withComponents(
        field,
        [&](auto n)
        {
            runWith(
                defaultKernel(),
                [&](auto isAvx2) KERNEL_STEP
                {
                    using Access = accessFor<decltype(isAvx2)>;
                    constexpr std::size_t N = decltype(n)::value;
                    rows.forEachSlice(
                        [&](const slice& s) KERNEL_STEP
                        {
                            s.isConsecutive
                                ? findRange<Access, N, true>(
                                      s, field, rotations, ranges.data())
                                : findRange<Access, N, false>(
                                      s, field, rotations, ranges.data());
                        });
                });
        });
    return ranges;
}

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
