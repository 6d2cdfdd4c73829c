// SPDX-License-Identifier: GPL-3.0-or-later

#include "hugePages.H"

#include <cstdlib>
#include <utility>

#ifdef __linux__
#include <sys/mman.h>
#endif

void Foam::taylorGauss::adviseHugePages(
    [[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes)
{
#ifdef MADV_HUGEPAGE
    constexpr std::size_t hugePage = std::size_t(2) << 20;

    // Only whole huge pages inside the array, so that it never grows
    if (bytes >= 2 * hugePage && std::align(hugePage, hugePage, start, bytes))
    {
        madvise(start, bytes - bytes % hugePage, MADV_HUGEPAGE);
    }
#endif
}

void Foam::taylorGauss::keepFreedPages()
{
    // When glibc has freed a block of up to 32 MB, it serves blocks of that
    // size from the heap, and lets twice as much lie free there. So free one,
    // which costs nothing untouched. Limits that the user has set stay as they
    // are.
    static bool isDone = false;
    if (!std::exchange(isDone, true))
    {
        void* volatile block = std::malloc(std::size_t(31) << 20);
        std::free(block);
    }
}
