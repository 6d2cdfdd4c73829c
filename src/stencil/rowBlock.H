// SPDX-License-Identifier: GPL-3.0-or-later
//
// A stencil is a list of blocks. The rows of one block all read the same
// patches, so fields share its coefficients whenever they agree on those few.
// The block that reads no patch holds the interior, which all fields share.

#pragma once

#include "directSamples.H"
#include "rowLayout.H"

#include <map>
#include <vector>

namespace Foam::taylorGauss
{

//- The base class serves rows whose samples are all cells of this rank, which
//  need not share a face with the row's own
class rowBlock
{
    labelList patches_;
    rowLayout layout_;

protected:
    virtual const label* facesOf(const slice&) const { return nullptr; }

public:
    rowBlock(const labelUList& patches, const rowList& rows)
        : patches_(patches),
          layout_(rows)
    {
    }

    virtual ~rowBlock() = default;

    const labelList& patches() const { return patches_; }
    const rowLayout& layout() const { return layout_; }

    directSamples direct(const slice& s, const boundaryLocator& locator) const
    {
        return {s, locator, facesOf(s)};
    }

    //- Append where the fetched samples of the row in one lane sit
    virtual void
    appendFetched(const slice&, label, const boundaryLocator&, rowSamples&) const
    {
    }

    //- Find where all samples of the row in one lane sit
    void locate(
        const slice& s,
        const label lane,
        const boundaryLocator& locator,
        rowSamples& row) const
    {
        const directSamples directSample = direct(s, locator);
        row.reset(s.nDirect);
        for (label i = 0; i < s.nDirect; ++i)
        {
            row.samples[i] = {directSample(i, lane), 1, false};
        }
        appendFetched(s, lane, locator, row);
    }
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
