// SPDX-License-Identifier: GPL-3.0-or-later
//
// The steps of a call on one slice, written once for every instruction set and
// number of components.

#pragma once

#include "gatherKernel.H"
#include "laneAccess.H"

namespace Foam::taylorGauss
{

//- Call visit(differences) for some samples of a slice: their values, less the
//  rows' own.
template<bool Consecutive, std::size_t N, class Visitor>
KERNEL_STEP inline void forEachDifference(
    const scalar* values,
    const label* sources,
    const label count,
    const laneValues<N>& own,
    Visitor&& visit)
{
    for (label i = 0; i < count; ++i, sources += Consecutive ? 1 : lanes)
    {
        visit(loadLanes<N, Consecutive>(values, sources) - own);
    }
}

//- Holds the gradients of a slice's cells between gather() and store()
template<std::size_t N, bool Consecutive>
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
        own = loadLanes<N, Consecutive>(field.own, s.cells);
    }

    template<class Visitor>
    KERNEL_STEP void forEachDirect(Visitor&& visit) const
    {
        forEachDifference<Consecutive>(
            arrays.cells, rows.sources, rows.nDirect, own, visit);
    }

    template<class Visitor>
    KERNEL_STEP void forEachFetched(
        const scalar* values, const label* slots, Visitor&& visit) const
    {
        forEachDifference<false>(values, slots, rows.nFetched, own, visit);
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
            forEachDirect(
                [&](const laneValues<N>& differences) KERNEL_STEP
                {
                    add(differences);
                    observe(differences);
                });
            forEachFetched(arrays.fetched, coefficients.slots, add);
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
        c.prefetch(rows.size());
        addAll(
            [&](const laneValues<N>& differences) KERNEL_STEP
            {
                addAlong(0, c.x, differences);
                addAlong(1, c.y, differences);
                addAlong(2, c.z, differences);
                ++i;
            });
    }

    KERNEL_STEP void store() const
    {
        // Scattered stores would wait for their cache lines. This saves a tenth
        // of a vector's call on tetrahedra.
        for (label lane = 0; N > 1 && !Consecutive && lane < lanes; ++lane)
        {
            prefetchItem<3 * N * sizeof(scalar)>(
                arrays.gradient + 3 * N * rows.cells[cellsAhead + lane]);
        }
        storeLanes<Consecutive>(arrays.gradient, rows.cells, gradient);
    }
};

//- Call use(N), with the number of components as a constant.
template<class Use>
void withComponents(const fieldArrays& arrays, const Use& use)
{
    switch (arrays.nComponents)
    {
    case 1:
        return use(std::integral_constant<std::size_t, 1>());
    case 3:
        return use(std::integral_constant<std::size_t, 3>());
    case 6:
        return use(std::integral_constant<std::size_t, 6>());
    default:
        return use(std::integral_constant<std::size_t, 9>());
    }
}

//- Call work(sliceKernel) for each slice of a layout.
template<std::size_t N, class Work>
void runKernel(
    const rowLayout& layout,
    const fieldArrays& arrays,
    const kernelKind kind,
    const Work& work)
{
    runWith(
        kind,
        [&](auto) KERNEL_STEP
        {
            // Copies, which the compiler knows that no store can change
            const fieldArrays field = arrays;
            const Work doSlice = work;

            const auto scattered = [&](const slice& s) KERNEL_STEP
            { doSlice(sliceKernel<N, false>(s, field)); };
            const auto consecutive = [&](const slice& s) KERNEL_STEP
            { doSlice(sliceKernel<N, true>(s, field)); };
            layout.forEachRun(
                [&](const sliceShape shape, auto&& walk) KERNEL_STEP
                {
                    // The loops unroll where the shape is a constant, which
                    // saves a fifth of a scalar's call on cubes.
                    const auto walkAs =
                        [&](const bool isConsecutive, auto&& visit) KERNEL_STEP
                    {
                        const auto is = [&](label nDirect, label nFetched)
                        {
                            return N <= 3 && shape.nDirect == nDirect &&
                                   shape.nFetched == nFetched;
                        };
                        if (is(6, 0))
                        {
                            return walk({6, 0, isConsecutive}, visit);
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
