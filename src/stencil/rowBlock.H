// SPDX-License-Identifier: GPL-3.0-or-later
//
// A stencil is a list of blocks. The rows of one block all read the same
// patches, so fields share its coefficients whenever they agree on those few.
// The block that reads no patch holds the interior, which all fields share.

#pragma once

#include "rowLayout.H"
#include "sampleLocator.H"

#include <map>
#include <vector>

namespace Foam::taylorGauss
{

class rowBlock
{
    labelList patches_;

protected:
    rowLayout layout_;

public:
    rowBlock(const labelUList& patches, const rowList& rows)
        : patches_(patches),
          layout_(rows)
    {
    }

    virtual ~rowBlock() = default;

    const labelList& patches() const { return patches_; }
    const rowLayout& layout() const { return layout_; }

    //- Find where a row's samples sit, in the order of the layout
    virtual void locate(
        const rowLayout::row& row,
        const sampleLocator& locator,
        rowSamples& result) const = 0;
};

using blockList = std::vector<std::shared_ptr<const rowBlock>>;

//- Rows, sorted by the patches that they read
class rowsByPatches
{
    std::map<labelList, rowList> rows_;

public:
    //- The patches may come in any order, and more than once
    rowList& operator[](DynamicList<label>& patches)
    {
        std::sort(patches.begin(), patches.end());
        patches.resize(label(
            std::unique(patches.begin(), patches.end()) - patches.begin()));
        return rows_[patches];
    }

    template<class Block, class... Args>
    void makeBlocks(blockList& blocks, const Args&... args) const
    {
        for (const auto& [patches, rows] : rows_)
        {
            blocks.push_back(std::make_shared<Block>(patches, rows, args...));
        }
    }
};

} // namespace Foam::taylorGauss
