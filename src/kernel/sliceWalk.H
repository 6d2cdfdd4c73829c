// SPDX-License-Identifier: GPL-3.0-or-later
//
// The walk over slices, which all kernels share.

#pragma once

#include "gatherKernel.H"

namespace Foam::taylorGauss
{

//- One slice of a layout, with its coefficients
struct slice
{
    const label* cells;
    const label* sources;
    const scalar* coefficients;
    label nDirect;
    label nFetched;
};

template<class Type, class SliceKernel>
inline void walkSlices(
    const rowLayout& layout,
    const gatherArrays<Type> arrays,
    SliceKernel kernel)
{
    slice s{
        layout.cells().cdata(), layout.sources().data(), arrays.coefficients, 0,
        0};

    for (const rowLayout::run run : layout.runs())
    {
        s.nDirect = run.nDirect;
        s.nFetched = run.nFetched;
        const std::size_t nEntries =
            (run.nDirect + run.nFetched) * rowLayout::lanes;

        for (label i = 0; i < run.nSlices; ++i)
        {
            kernel(s, arrays);
            s.cells += rowLayout::lanes;
            s.sources += nEntries;
            s.coefficients += 3 * nEntries;
        }
    }
}

#if defined(__x86_64__) && defined(__GNUC__) && defined(WM_DP)
#define TAYLORGAUSS_AVX2

void gatherAvx2(const rowLayout& layout, const gatherArrays<scalar>& arrays);
void gatherAvx2(const rowLayout& layout, const gatherArrays<vector>& arrays);
#endif

} // namespace Foam::taylorGauss
