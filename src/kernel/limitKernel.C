// SPDX-License-Identifier: GPL-3.0-or-later

#include "limitKernel.H"

#include "sliceKernel.H"

#include <optional>

namespace Foam::taylorGauss
{

namespace
{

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
            Access::widen(low[d], high[d], values[d]);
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

//- All bits are set in the lanes for which something is true
using laneMask = decltype(laneScalar{} < laneScalar{});

KERNEL_STEP inline bool isAny(const laneMask& mask)
{
    return mask[0] | mask[1] | mask[2] | mask[3];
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

//- Along the first few of a slice's vectors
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
        v.fetchAhead(count);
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

struct faceWork
{
    static constexpr bool readsFaceRows = true;

    rowCoefficients::reader toFaces;
    std::optional<rowCoefficients::reader> coefficients;
    faceLimits limits;

    template<class Access, std::size_t N, bool Consecutive>
    KERNEL_STEP void operator()(sliceKernel<Access, N, Consecutive>&& kernel)
    {
        const slice& rows = kernel.rows;
        laneRange<Access, N> room;
        if (coefficients)
        {
            kernel.gather(coefficients->next(rows), room);
        }
        else
        {
            kernel.load();
            kernel.template forEach<Consecutive>(
                kernel.arrays.cells, rows.sources, rows.nDirect, room);
        }
        kernel.template forEach<false>(
            limits.bounds, rows.slots(), rows.nFetched, room);
        room.moveOut(limits.function.widening);

        laneValues<3 * N>& g = kernel.gradient;
        laneRange<Access, N> extent;
        for (label i = 0; i < rows.nFetched; ++i)
        {
            laneValues<3> way;
            Access::load(
                laneAddress<const scalar, 3, false>{
                    reinterpret_cast<const scalar*>(limits.toChecks),
                    rows.slots() + std::ptrdiff_t(i) * lanes},
                way);
            extrapolate(g, way[0], way[1], way[2], extent);
        }
        const laneRange<Access, N> toBoundary = extent;
        extrapolate(g, toFaces.next(rows), rows.nDirect, extent);

        if (limits.deferred)
        {
            laneMask isClipped;
            findClipped(limits.function, room, extent, isClipped);
            if (isAny(isClipped))
            {
                defer(kernel, isClipped, extent, toBoundary);
            }
        }
        else
        {
            laneValues<N> factors;
            findFactors(limits.function, room, extent, factors);
            for (std::size_t i = 0; i < 3 * N; ++i)
            {
                g[i] *= factors[i % N];
            }
        }
        if (coefficients || !limits.deferred)
        {
            kernel.store();
        }
    }

    template<class Access, std::size_t N, bool Consecutive>
    KERNEL_STEP void defer(
        const sliceKernel<Access, N, Consecutive>& kernel,
        const laneMask& isClipped,
        const laneRange<Access, N>& extent,
        const laneRange<Access, N>& toBoundary) const
    {
        const slice& rows = kernel.rows;
        for (label lane = 0; lane < lanes; ++lane)
        {
            fetch<2 * N>(limits.deferred->extents.data(), rows.cells[lane]);
        }

        // Mostly the face neighbours alone reach further than the faces
        laneRange<Access, N> reach = toBoundary;
        const auto* const centres =
            reinterpret_cast<const scalar*>(limits.cellCentres);
        const fieldArrays geometry(3, centres);
        sliceKernel<Access, 3, Consecutive>(rows, geometry)
            .template forEach<Consecutive>(
                centres, rows.sources, rows.nDirect,
                [&](const laneValues<3>& offset) KERNEL_STEP
                {
                    extrapolate(
                        kernel.gradient, offset[0], offset[1], offset[2],
                        reach);
                });

        laneMask overreaches{};
        laneValues<2 * N> both;
        for (std::size_t d = 0; d < N; ++d)
        {
            overreaches |= (extent.low[d] < reach.low[d]) |
                           (extent.high[d] > reach.high[d]);
            both[d] = extent.low[d];
            both[N + d] = extent.high[d];
        }
        Access::store(
            laneAddress<scalar, 2 * N, Consecutive>{
                limits.deferred->extents.data(), rows.cells},
            both);

        // A true lane holds -1
        const laneMask states = -isClipped - (isClipped & overreaches);
        for (label lane = 0; lane < lanes; ++lane)
        {
            limits.deferred->states[rows.cells[lane]] =
                clippedCells::state(states[lane]);
        }
    }
};

struct pointWork
{
    static constexpr bool readsFaceRows = false;

    const std::vector<fieldArrays>& images;
    limiterFunction function;
    const clippedCells& clipped;
    const extentTrimmer& trim;

    template<class Access, std::size_t N, bool Consecutive>
    KERNEL_STEP void
    operator()(sliceKernel<Access, N, Consecutive>&& kernel) const
    {
        const slice& rows = kernel.rows;

        // Slices that are skipped upset the processor's own prefetch
        for (label i = 0; i < rows.nSources(); i += 16)
        {
            __builtin_prefetch(rows.sources + 512 + i);
        }

        const clippedCells::state* const isClipped = clipped.states.data();
        label someClipped = -1;
        for (label lane = 0; lane < lanes; ++lane)
        {
            someClipped =
                isClipped[rows.cells[lane]] ? rows.cells[lane] : someClipped;
        }
        if (someClipped < 0)
        {
            return;
        }

        // The other cells have no extents, so their lanes repeat a clipped
        // one's
        std::array<label, lanes> cells;
        for (label lane = 0; lane < lanes; ++lane)
        {
            cells[lane] =
                isClipped[rows.cells[lane]] ? rows.cells[lane] : someClipped;
            fetch<2 * N>(clipped.extents.data(), cells[lane]);
            fetch<3 * N>(kernel.arrays.gradient, cells[lane]);
        }

        laneRange<Access, N> room;
        for (const fieldArrays& image : images)
        {
            kernel.template forEach<Consecutive>(
                image.cells, rows.sources, rows.nDirect, room);
            kernel.template forEach<false>(
                image.fetched, rows.slots(), rows.nFetched, room);
        }
        room.moveOut(function.widening);

        laneValues<2 * N> both;
        Access::load(
            laneAddress<const scalar, 2 * N, false>{
                clipped.extents.data(), cells.data()},
            both);
        const auto gradientIn = [&](const label lane) KERNEL_STEP
        { return kernel.arrays.gradient + 3 * N * rows.cells[lane]; };
        laneRange<Access, N> extent;
        for (std::size_t d = 0; d < N; ++d)
        {
            extent.low[d] = both[d];
            extent.high[d] = both[N + d];
        }

        laneMask isToClip;
        findClipped(function, room, extent, isToClip);
        for (label lane = 0; lane < lanes; ++lane)
        {
            const clippedCells::state state = isClipped[rows.cells[lane]];
            if (state == clippedCells::free || rows.isFiller(lane))
            {
                isToClip[lane] = 0;
            }
            else if (
                state == clippedCells::overreaching && isToClip[lane] && trim)
            {
                std::array<scalar, 2 * N> extents;
                for (std::size_t i = 0; i < 2 * N; ++i)
                {
                    extents[i] = both[i][lane];
                }
                trim(rowView(rows, lane), gradientIn(lane), extents.data());
                for (std::size_t d = 0; d < N; ++d)
                {
                    extent.low[d][lane] = extents[d];
                    extent.high[d][lane] = extents[N + d];
                }
            }
        }
        if (!isAny(isToClip))
        {
            return;
        }

        laneValues<N> factors;
        findFactors(function, room, extent, factors);
        for (label lane = 0; lane < lanes; ++lane)
        {
            for (std::size_t i = 0; isToClip[lane] && i < 3 * N; ++i)
            {
                gradientIn(lane)[i] *= factors[i % N][lane];
            }
        }
    }
};

template<class Work>
void runLimiter(
    const rowLayout& layout,
    const fieldArrays& arrays,
    const kernelKind kind,
    const Work& work)
{
    if (arrays.nComponents == 1)
    {
        runKernel<1>(layout, arrays, kind, work);
    }
    else
    {
        runKernel<3>(layout, arrays, kind, work);
    }
}

} // namespace

void limitByFaces(
    const rowCoefficients& toFaces,
    const rowCoefficients* coefficients,
    const fieldArrays& arrays,
    const faceLimits& limits,
    const kernelKind kind)
{
    faceWork work{rowCoefficients::reader(toFaces), std::nullopt, limits};
    if (coefficients)
    {
        work.coefficients.emplace(*coefficients);
    }
    runLimiter(toFaces.layout(), arrays, kind, work);
}

void limitByPoints(
    const rowLayout& layout,
    const std::vector<fieldArrays>& images,
    const limiterFunction& function,
    const clippedCells& clipped,
    const extentTrimmer& trim,
    const kernelKind kind)
{
    runLimiter(
        layout, images.front(), kind,
        pointWork{images, function, clipped, trim});
}

} // namespace Foam::taylorGauss
