// SPDX-License-Identifier: GPL-3.0-or-later
//
// Scattered cells, which the processor cannot foresee.

#pragma once

#include "kernelKind.H"
#include "label.H"
#include "scalar.H"

namespace Foam::taylorGauss
{

//- Start to bring a cell's N numbers into the cache
template<std::size_t N>
KERNEL_STEP inline void fetch(const scalar* const values, const label celli)
{
    __builtin_prefetch(values + N * celli);
    __builtin_prefetch(values + N * celli + N - 1);
}

} // namespace Foam::taylorGauss
