// SPDX-License-Identifier: GPL-3.0-or-later
//
// The choice, at run time, between portable code and AVX2.
//
// This header is internal. It is installed only because release 1.1.0 did so,
// and later releases keep what it declared there.

#pragma once

#include <type_traits>

// Only functions marked AVX2_FUNCTION use the instructions, so the library
// still loads on a processor without them
#if defined(__x86_64__) && defined(__GNUC__) && defined(WM_DP)
#define AVX2_FUNCTION __attribute__((target("avx2,fma"), flatten))
#endif

// Each step must become part of the function that chooses the instruction set
#define KERNEL_STEP __attribute__((always_inline))

namespace Foam::taylorGauss
{

enum class kernelKind : char
{
    portable,
    avx2
};

//- The fastest kernel that this processor runs, unless the environment
//  variable TAYLORGAUSS_KERNEL is set to "portable"
kernelKind defaultKernel();

const char* kernelName(kernelKind kind);

#ifdef AVX2_FUNCTION
template<class Work>
AVX2_FUNCTION void runWithAvx2(const Work& work)
{
    work(std::true_type());
}
#endif

template<class Work>
[[gnu::flatten]] void runPortably(const Work& work)
{
    work(std::false_type());
}

//- Call work(isAvx2), compiled for that instruction set. The work must be a
//  KERNEL_STEP.
template<class Work>
void runWith([[maybe_unused]] const kernelKind kind, const Work& work)
{
#ifdef AVX2_FUNCTION
    if (kind == kernelKind::avx2)
    {
        runWithAvx2(work);
        return;
    }
#endif
    runPortably(work);
}

} // namespace Foam::taylorGauss
