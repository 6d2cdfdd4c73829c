// SPDX-License-Identifier: GPL-3.0-or-later
//
// A stencil is a list of blocks. The rows of one block read the same
// patches, so fields share its coefficients whenever they agree on those few.
// The block that reads no patch holds the interior, which all fields share.

#pragma once

#include "rowLayout.H"

#include <functional>
#include <map>
#include <memory>
#include <set>

namespace Foam::taylorGauss
{

struct rowBlock
{
    std::vector<label> patches;

    //- What is cached for a block has this as its owner.
    std::shared_ptr<const rowLayout> layout;

    //- For face rows, blockSamples::faces
    std::vector<label> faces;
};

using blockList = std::vector<rowBlock>;

//- Rows, sorted by the patches that they read
class rowsByPatches
{
    const label nCells_;
    const std::function<label(label)> patchOfSlot_;
    std::map<std::set<label>, rowList> rows_;

public:
    //- The function gives -1 for a slot that is no face.
    rowsByPatches(const label nCells, std::function<label(label)> patchOfSlot)
        : nCells_(nCells),
          patchOfSlot_(std::move(patchOfSlot))
    {
    }

    //- A sample is a cell, or the number of cells plus a slot.
    void append(const label number, const labelUList& samples)
    {
        std::set<label> patches;
        for (const label sample : samples)
        {
            if (sample >= nCells_)
            {
                patches.insert(patchOfSlot_(sample - nCells_));
            }
        }
        patches.erase(-1);
        rows_[patches].append(number, samples, nCells_);
    }

    blockList blocks() const
    {
        // A mesh with many patches would have hundreds of blocks, each with
        // slices that are mostly fillers. So the small ones become one.
        constexpr std::size_t leastRows = 512;

        blockList result;
        const auto add =
            [&](const std::set<label>& patches, const rowList& rows)
        {
            result.push_back(
                {{patches.begin(), patches.end()},
                 std::make_shared<rowLayout>(rows),
                 {}});
        };
        std::set<label> otherPatches;
        rowList otherRows;
        for (const auto& [patches, rows] : rows_)
        {
            if (patches.empty() || rows.size() >= leastRows)
            {
                add(patches, rows);
                continue;
            }
            otherPatches.insert(patches.begin(), patches.end());
            otherRows.merge(rows);
        }
        if (otherRows.size())
        {
            add(otherPatches, otherRows);
        }
        return result;
    }
};

} // namespace Foam::taylorGauss
