// SPDX-License-Identifier: GPL-3.0-or-later

#include "gatherKernel.H"

namespace Foam::taylorGauss
{

namespace
{

template<class Type>
void portableSlice(const slice& s, const gatherArrays<Type>& arrays)
{
    for (label lane = 0; lane < lanes; ++lane)
    {
        const Type own = arrays.field[s.cells[lane]];
        const laneVector* c = arrays.coefficients + s.firstSample;
        typename outerProduct<vector, Type>::type sum(Zero);

        for (label i = 0; i < s.nDirect; ++i)
        {
            sum += (*c++)[lane] * (arrays.field[s.direct(i, lane)] - own);
        }
        for (label i = 0; i < s.nFetched; ++i)
        {
            sum += (*c++)[lane] * (arrays.fetched[s.slot(i, lane)] - own);
        }
        arrays.gradient[s.cells[lane]] = sum;
    }
}

} // namespace

template<class Type>
void gather(
    const rowLayout& layout,
    const gatherArrays<Type>& arrays,
    [[maybe_unused]] const kernelKind kind)
{
#ifdef AVX2_FUNCTION
    if (kind == kernelKind::avx2)
    {
        gatherAvx2(layout, arrays);
        return;
    }
#endif
    layout.forEachSlice([&](const slice& s) { portableSlice(s, arrays); });
}

template void gather(const rowLayout&, const gatherArrays<scalar>&, kernelKind);
template void gather(const rowLayout&, const gatherArrays<vector>&, kernelKind);

} // namespace Foam::taylorGauss
