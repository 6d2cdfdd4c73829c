// SPDX-License-Identifier: GPL-3.0-or-later
//
// The steps of a call on one slice, written once for every instruction set and
// number of components.

#pragma once

#include "gatherKernel.H"
#include "laneAccess.H"
#include "prefetch.H"

namespace Foam::taylorGauss
{

//- Holds the gradients of a slice's cells between gather() and store()
template<class Access, std::size_t N, bool Consecutive>
struct sliceKernel
{
    const slice& rows;
    const fieldArrays& arrays;
    laneValues<N> own;
    laneValues<3 * N> gradient;

    KERNEL_STEP sliceKernel(const slice& s, const fieldArrays& field)
        : rows(s),
          arrays(field)
    {
        Access::load(
            laneAddress<const scalar, N, Consecutive>{arrays.cells, rows.cells},
            own);
    }

    //- Call visit(differences) for some samples, less the cell's own value
    template<bool InLine, class Visitor>
    KERNEL_STEP void forEach(
        const scalar* values,
        const label* sources,
        const label count,
        Visitor&& visit) const
    {
        laneAddress<const scalar, N, InLine> from{values, sources};
        for (label i = 0; i < count; ++i, from.at += from.stride)
        {
            laneValues<N> differences;
            Access::load(from, differences);
            for (std::size_t d = 0; d < N; ++d)
            {
                differences[d] -= own[d];
            }
            visit(differences);
        }
    }

    //- The direct samples' differences are shown to the observer as well
    template<class Observer>
    KERNEL_STEP void
    gather(const sliceCoefficients coefficients, Observer&& observe)
    {
        gradient = {};
        const componentStreams<const laneScalar>& c = coefficients.values;
        label i = 0;
        const auto addAlong = [&](const std::size_t axis,
                                  const laneScalar* const stream,
                                  const laneValues<N>& differences) KERNEL_STEP
        {
            for (std::size_t d = 0; d < N; ++d)
            {
                gradient[axis * N + d] += stream[i] * differences[d];
            }
        };
        const auto addAll = [&](auto add) KERNEL_STEP
        {
            forEach<Consecutive>(
                arrays.cells, rows.sources, rows.nDirect,
                [&](const laneValues<N>& differences) KERNEL_STEP
                {
                    add(differences);
                    observe(differences);
                });
            forEach<false>(
                arrays.fetched, coefficients.slots, rows.nFetched, add);
        };

        if (coefficients.axes)
        {
            addAll(
                [&](const laneValues<N>& differences) KERNEL_STEP
                {
                    coefficients.onAxis(
                        i, [&](const std::size_t axis) KERNEL_STEP
                        { addAlong(axis, c.x, differences); });
                    ++i;
                });
            return;
        }
        c.fetchAhead(rows.size());
        addAll(
            [&](const laneValues<N>& differences) KERNEL_STEP
            {
                addAlong(0, c.x, differences);
                addAlong(1, c.y, differences);
                addAlong(2, c.z, differences);
                ++i;
            });
    }

    //- In place of gather(), take the gradients that the arrays have
    KERNEL_STEP void load()
    {
        Access::load(
            laneAddress<const scalar, 3 * N, Consecutive>{
                arrays.gradient, rows.cells},
            gradient);
    }

    KERNEL_STEP void store() const
    {
        // Scattered stores of this size would wait for their cache lines
        for (label lane = 0; N > 1 && !Consecutive && lane < lanes; ++lane)
        {
            fetch<3 * N>(arrays.gradient, rows.cells[lookAhead + lane]);
        }
        Access::store(
            laneAddress<scalar, 3 * N, Consecutive>{
                arrays.gradient, rows.cells},
            gradient);
    }
};

//- Every other load waits for these, so they must not be late
KERNEL_STEP inline void fetchAddressing(const slice& s)
{
    __builtin_prefetch(s.sources + 256);
    __builtin_prefetch(s.sources + 272);
    __builtin_prefetch(s.cells + 128);
}

//- Call work(sliceKernel) for each slice of a layout. Work::readsFaceRows says
//  whether versions for the usual rows of four and six faces are worth
//  compiling.
template<std::size_t N, class Work>
void runKernel(
    const rowLayout& layout,
    const fieldArrays& arrays,
    const kernelKind kind,
    const Work& work)
{
    runWith(
        kind,
        [&](auto isAvx2) KERNEL_STEP
        {
            using Access = accessFor<decltype(isAvx2)>;

            // Copies, which the compiler knows that no store can change
            const fieldArrays field = arrays;
            Work doSlice = work;

            const auto scattered = [&](const slice& s) KERNEL_STEP
            {
                fetchAddressing(s);
                doSlice(sliceKernel<Access, N, false>(s, field));
            };
            const auto consecutive = [&](const slice& s) KERNEL_STEP
            {
                fetchAddressing(s);
                doSlice(sliceKernel<Access, N, true>(s, field));
            };
            layout.forEachRun(
                [&](const sliceShape shape, auto&& walk) KERNEL_STEP
                {
                    // The loops unroll where the shape is a constant
                    const auto walkAs =
                        [&](const bool isConsecutive, auto&& visit) KERNEL_STEP
                    {
                        const auto is = [&](label nDirect, label nFetched)
                        {
                            return N <= 3 && Work::readsFaceRows &&
                                   shape.nDirect == nDirect &&
                                   shape.nFetched == nFetched;
                        };
                        if (is(6, 0))
                        {
                            return walk({6, 0, isConsecutive}, visit);
                        }
                        if (is(5, 1))
                        {
                            return walk({5, 1, isConsecutive}, visit);
                        }
                        if (is(4, 0))
                        {
                            return walk({4, 0, isConsecutive}, visit);
                        }
                        walk(shape, visit);
                    };
                    shape.isConsecutive ? walkAs(true, consecutive)
                                        : walkAs(false, scattered);
                });
        });
}

} // namespace Foam::taylorGauss
