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

//- Finds where the direct samples of a slice sit
struct directSamples
{
    slice rows;
    sampleLocator locator;

    //- By [sample][lane]: the face, or -1 minus the face if the row's cell is
    //  not its owner. Null if the samples need not share a face with the cell.
    const label* faces;

    faceSample operator()(const label i, const label lane) const
    {
        const label from = rows.cells[lane];
        const label to = rows.direct(i, lane);
        if (!faces)
        {
            return locator.cell(from, to);
        }
        const label face = faces[i * lanes + lane];
        return locator.neighbour(from, to, max(face, -1 - face), face >= 0);
    }
};

//- As it stands, it serves rows of cells that need not share a face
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

    directSamples direct(const slice& s, const sampleLocator& locator) const
    {
        return {s, locator, facesOf(s)};
    }

    //- Append where the fetched samples of the row in one lane sit
    virtual void
    appendFetched(const slice&, label, const sampleLocator&, rowSamples&) const
    {
    }

    //- Find where all samples of the row in one lane sit
    void locate(
        const slice& s,
        const label lane,
        const sampleLocator& locator,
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
