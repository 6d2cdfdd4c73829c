// SPDX-License-Identifier: GPL-3.0-or-later
//
// The range of the values round a cell's nodes, component by component.

#pragma once

#include "gatherKernel.H"

namespace Foam::taylorGauss
{

//- For each row of a layout, the lowest sample of each component and then the
//  highest. A vector also counts as each of the rotations turns it.
largeArray<scalar> rangesOfRows(
    const rowLayout& rows,
    const fieldArrays& field,
    const std::vector<tensor>& rotations = {});

//- The same for a cell, given those of its nodes, less the cell's own value
template<std::size_t N>
KERNEL_STEP inline void findRoom(
    const labelUList& nodes,
    const largeArray<scalar>& ranges,
    const scalar* const own,
    scalar* const room)
{
    std::array<scalar, N> low, high;
    std::copy_n(own, N, low.begin());
    high = low;
    for (const label node : nodes)
    {
        for (std::size_t d = 0; d < N; ++d)
        {
            low[d] = std::min(ranges[2 * N * node + d], low[d]);
            high[d] = std::max(ranges[2 * N * node + N + d], high[d]);
        }
    }
    for (std::size_t d = 0; d < N; ++d)
    {
        room[d] = low[d] - own[d];
        room[N + d] = high[d] - own[d];
    }
}

} // namespace Foam::taylorGauss
