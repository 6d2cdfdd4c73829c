// SPDX-License-Identifier: GPL-3.0-or-later
//
// A stencil is a list of blocks. The rows of one block read the same
// patches, so fields share its coefficients whenever they agree on those few.
// The block that reads no patch holds the interior, which all fields share.

#pragma once

#include "rowLayout.H"

#include <map>
#include <memory>
#include <set>

namespace Foam::taylorGauss
{

struct rowBlock
{
    labelList patches;

    //- What is cached for a block has this as its owner.
    std::shared_ptr<const rowLayout> layout;

    //- For face rows, blockSamples::faces
    std::vector<label> faces;
};

using blockList = std::vector<rowBlock>;

//- Rows, sorted by the patches that they read
class rowsByPatches
{
    std::map<std::vector<label>, rowList> rows_;
    rowList interior_;

public:
    //- The patches may come in any order, and more than once.
    rowList& operator[](std::vector<label>& patches)
    {
        if (patches.empty())
        {
            return interior_;
        }
        std::sort(patches.begin(), patches.end());
        patches.erase(
            std::unique(patches.begin(), patches.end()), patches.end());
        return rows_[patches];
    }

    blockList blocks() const
    {
        // A mesh with many patches would have hundreds of blocks, each with
        // slices that are mostly fillers. So the small ones become one.
        constexpr std::size_t leastRows = 512;

        blockList result;
        const auto add = [&](const auto& patches, const rowList& rows)
        {
            labelList list(label(patches.size()));
            std::copy(patches.begin(), patches.end(), list.begin());
            result.push_back({list, std::make_shared<rowLayout>(rows), {}});
        };

        if (interior_.size())
        {
            add(std::vector<label>(), interior_);
        }

        std::set<label> otherPatches;
        rowList otherRows;
        for (const auto& [patches, rows] : rows_)
        {
            if (rows.size() >= leastRows)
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
