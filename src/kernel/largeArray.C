// SPDX-License-Identifier: GPL-3.0-or-later

#include "largeArray.H"

#ifdef __linux__
#include <sys/mman.h>
#endif

void Foam::taylorGauss::adviseHugePages(
    [[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes)
{
#ifdef MADV_HUGEPAGE
    constexpr std::size_t hugePage = std::size_t(2) << 20;

    // Only whole huge pages inside the array are asked for, so it never grows.
    if (bytes >= 2 * hugePage && std::align(hugePage, hugePage, start, bytes))
    {
        madvise(start, bytes - bytes % hugePage, MADV_HUGEPAGE);
    }
#endif
}
