// SPDX-License-Identifier: GPL-3.0-or-later
//
// The range of the values round a cell's nodes, component by component.

#pragma once

#include "gatherKernel.H"
#include "labelTable.H"
#include "laneAccess.H"

namespace Foam::taylorGauss
{

//- A range is the lowest value of each component, and then minus the highest.
//  So two ranges are joined by taking minima alone, two at a time.
class nodeRanges
{
    const labelTable& cellNodes_;
    largeArray<scalar> ofNodes_;

public:
    //- The layout has a row for each node. A vector also counts as each of the
    //  rotations turns it.
    nodeRanges(
        const labelTable& cellNodes,
        const rowLayout& rows,
        const fieldArrays& field,
        const std::vector<tensor>& rotations = {});

    //- Ask for what the cells soon after this one will read. The nodes are
    //  numbered in the order of the cells.
    template<std::size_t N>
    KERNEL_STEP void prefetch(const label celli) const
    {
        const labelUList nodes = cellNodes_[celli];
        for (std::size_t at = 0; at < 2 * cacheLine; at += cacheLine)
        {
            prefetchBeyond(nodes.cdata(), 16 * cacheLine + at);
        }
        for (std::size_t at = 0; at < N * cacheLine; at += cacheLine)
        {
            prefetchBeyond(&ofNodes_[2 * N * nodes[0]], 8 * N * cacheLine + at);
            prefetchBeyond(
                &ofNodes_[2 * N * nodes.last()], 8 * N * cacheLine + at);
        }
    }

    template<std::size_t N>
    KERNEL_STEP void ofCell(const label celli, scalar* const range) const
    {
        std::array<halfLanes, N> least;
        least.fill(VGREAT - halfLanes{});
        for (const label node : cellNodes_[celli])
        {
            for (std::size_t d = 0; d < N; ++d)
            {
                halfLanes pair;
                std::memcpy(&pair, &ofNodes_[2 * (N * node + d)], sizeof(pair));
                least[d] = pair < least[d] ? pair : least[d];
            }
        }
        std::memcpy(range, least.data(), sizeof(least));
    }
};

} // namespace Foam::taylorGauss
