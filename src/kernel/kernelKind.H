// SPDX-License-Identifier: GPL-3.0-or-later
//
// The choice, at run time, between portable code and AVX2.

#pragma once

// Only functions marked AVX2_FUNCTION use the instructions, so the library
// still loads on a processor without them
#if defined(__x86_64__) && defined(__GNUC__) && defined(WM_DP)
#define AVX2_FUNCTION __attribute__((target("avx2,fma"), flatten))
#endif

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

} // namespace Foam::taylorGauss
