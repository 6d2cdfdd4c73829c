// SPDX-License-Identifier: GPL-3.0-or-later

#include "error.H"
#include "gatherKernel.H"
#include "sliceWalk.H"

#include <cstdlib>

namespace Foam::taylorGauss
{

namespace
{

template<class Type>
void portableSlice(const slice& s, const gatherArrays<Type>& arrays)
{
    constexpr std::size_t lanes = rowLayout::lanes;

    for (std::size_t lane = 0; lane < lanes; ++lane)
    {
        const Type own = arrays.field[s.cells[lane]];
        const label* source = s.sources + lane;
        const scalar* c = s.coefficients + lane;
        typename outerProduct<vector, Type>::type sum(Zero);

        const auto add = [&](const Type* values, const label n)
        {
            for (label i = 0; i < n; ++i, source += lanes, c += 3 * lanes)
            {
                sum += vector(c[0], c[lanes], c[2 * lanes]) *
                       (values[*source] - own);
            }
        };
        add(arrays.field, s.nDirect);
        add(arrays.fetched, s.nFetched);

        arrays.gradient[s.cells[lane]] = sum;
    }
}

kernelKind chooseKernel()
{
    const char* setting = std::getenv("TAYLORGAUSS_KERNEL");
    const std::string wanted(setting ? setting : "");

    if (wanted == kernelName(kernelKind::portable))
    {
        return kernelKind::portable;
    }
    if (!wanted.empty() && wanted != "auto")
    {
        FatalErrorInFunction << "TAYLORGAUSS_KERNEL is '" << wanted.c_str()
                             << "'. It accepts 'auto' or 'portable'."
                             << exit(FatalError);
    }
#ifdef TAYLORGAUSS_AVX2
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
    {
        return kernelKind::avx2;
    }
#endif
    return kernelKind::portable;
}

} // namespace

kernelKind defaultKernel()
{
    static const kernelKind kind = chooseKernel();
    return kind;
}

const char* kernelName(const kernelKind kind)
{
    return kind == kernelKind::avx2 ? "AVX2" : "portable";
}

template<class Type>
void gather(
    const rowLayout& layout,
    const gatherArrays<Type>& arrays,
    [[maybe_unused]] const kernelKind kind)
{
#ifdef TAYLORGAUSS_AVX2
    if (kind == kernelKind::avx2)
    {
        gatherAvx2(layout, arrays);
        return;
    }
#endif
    walkSlices(layout, arrays, portableSlice<Type>);
}

template void gather(const rowLayout&, const gatherArrays<scalar>&, kernelKind);
template void gather(const rowLayout&, const gatherArrays<vector>&, kernelKind);

} // namespace Foam::taylorGauss
