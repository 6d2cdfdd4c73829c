// SPDX-License-Identifier: GPL-3.0-or-later
//
// Asks the processor for memory that a loop will soon read.

#pragma once

#include "kernelKind.H"

#include <cstdint>

namespace Foam::taylorGauss
{

constexpr std::size_t cacheLine = 64;

//- Start to bring what lies some bytes beyond an item into the cache. That may
//  be past the end of its array, so the address is worked out as a number.
KERNEL_STEP inline void
prefetchBeyond(const void* const item, const std::size_t bytes)
{
    const std::uintptr_t address = reinterpret_cast<std::uintptr_t>(item);

    // NOLINTNEXTLINE(performance-no-int-to-ptr): nothing is read through it
    __builtin_prefetch(reinterpret_cast<const void*>(address + bytes));
}

//- Do that for the whole of an item of some size.
template<std::size_t Bytes>
KERNEL_STEP inline void prefetchItem(const void* const item)
{
    prefetchBeyond(item, 0);
    prefetchBeyond(item, Bytes - 1);
}

} // namespace Foam::taylorGauss
