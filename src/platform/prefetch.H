// SPDX-License-Identifier: GPL-3.0-or-later
//
// Scattered cells, which the processor cannot foresee.

#pragma once

#include "kernelKind.H"
#include "label.H"
#include "scalar.H"

namespace Foam::taylorGauss
{

//- Start to bring a cell's N items into the cache. They may lie across two
//  lines.
template<std::size_t N = 1, class Item>
KERNEL_STEP inline void fetch(const Item* const values, const label celli)
{
    constexpr std::size_t nNumbers = N * sizeof(Item) / sizeof(scalar);
    const auto* first = reinterpret_cast<const scalar*>(values + N * celli);
    __builtin_prefetch(first);
    if constexpr (nNumbers > 1)
    {
        __builtin_prefetch(first + nNumbers - 1);
    }
}

} // namespace Foam::taylorGauss
