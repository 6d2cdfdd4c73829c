// SPDX-License-Identifier: GPL-3.0-or-later

#include "error.H"
#include "kernelKind.H"

#include <cstdlib>

namespace Foam::taylorGauss
{

namespace
{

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
#ifdef AVX2_FUNCTION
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

} // namespace Foam::taylorGauss
