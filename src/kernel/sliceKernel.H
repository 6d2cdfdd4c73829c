// SPDX-License-Identifier: GPL-3.0-or-later
//
// The steps of a call on one slice, written once for every instruction set and
// number of components.

#pragma once

#include "gatherKernel.H"
#include "laneAccess.H"

// Each step must become part of the function that chooses the instruction set
#define KERNEL_STEP __attribute__((always_inline))

namespace Foam::taylorGauss
{

//- The processor's own prefetch stops at each page
inline void prefetchAhead(const laneVector* stream)
{
    constexpr label samplesAhead = 48;
    __builtin_prefetch(&stream[samplesAhead].x);
    __builtin_prefetch(&stream[samplesAhead].z);
}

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
    gather(const rowCoefficients& coefficients, Observer&& observe)
    {
        gradient = {};
        const laneVector* c = coefficients.of(rows);
        const auto add = [&](const laneValues<N>& differences) KERNEL_STEP
        {
            prefetchAhead(c);
            for (std::size_t d = 0; d < N; ++d)
            {
                gradient[d] += c->x * differences[d];
                gradient[N + d] += c->y * differences[d];
                gradient[2 * N + d] += c->z * differences[d];
            }
            ++c;
        };
        forEach<Consecutive>(
            arrays.cells, rows.sources, rows.nDirect,
            [&](const laneValues<N>& differences) KERNEL_STEP
            {
                add(differences);
                observe(differences);
            });
        forEach<false>(
            arrays.fetched, coefficients.slotsOf(rows), rows.nFetched, add);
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
        Access::store(
            laneAddress<scalar, 3 * N, Consecutive>{
                arrays.gradient, rows.cells},
            gradient);
    }
};

template<class Access, std::size_t N, class Work>
KERNEL_STEP inline void
runSlices(const rowLayout& layout, const fieldArrays& arrays, const Work& work)
{
    layout.forEachSlice(
        [&](const slice& s) KERNEL_STEP
        {
            if (s.isConsecutive)
            {
                work(sliceKernel<Access, N, true>(s, arrays));
            }
            else
            {
                work(sliceKernel<Access, N, false>(s, arrays));
            }
        });
}

// Both take copies, which the compiler knows that no store can change
template<std::size_t N, class Work>
[[gnu::flatten]] void
runPortable(const rowLayout& layout, const fieldArrays arrays, const Work work)
{
    runSlices<portableAccess, N>(layout, arrays, work);
}

#ifdef AVX2_FUNCTION
template<std::size_t N, class Work>
AVX2_FUNCTION void
runAvx2(const rowLayout& layout, const fieldArrays arrays, const Work work)
{
    runSlices<avx2Access, N>(layout, arrays, work);
}
#endif

//- Call work(sliceKernel) for each slice of a layout
template<std::size_t N, class Work>
void runKernel(
    const rowLayout& layout,
    const fieldArrays& arrays,
    [[maybe_unused]] const kernelKind kind,
    const Work& work)
{
#ifdef AVX2_FUNCTION
    if (kind == kernelKind::avx2)
    {
        runAvx2<N>(layout, arrays, work);
        return;
    }
#endif
    runPortable<N>(layout, arrays, work);
}

} // namespace Foam::taylorGauss
