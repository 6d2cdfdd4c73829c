// SPDX-License-Identifier: GPL-3.0-or-later
//
// A stencil is a list of blocks. The rows of one block read the same
// patches, so fields share its coefficients whenever they agree on those few.
// The block that reads no patch holds the interior, which all fields share.

#pragma once

#include "boundaryLocator.H"
#include "rowLayout.H"
#include "sliceSamples.H"

#include <map>
#include <set>

namespace Foam::taylorGauss
{

class rowBlock : public std::enable_shared_from_this<rowBlock>
{
    labelList patches_;
    std::shared_ptr<const rowLayout> layout_;

protected:
    //- As directSamples::faces
    virtual const label* faces(const fvMesh&) const { return nullptr; }

public:
    rowBlock(const labelUList& patches, const rowList& rows)
        : patches_(patches),
          layout_(std::make_shared<rowLayout>(rows))
    {
    }

    virtual ~rowBlock() = default;

    const labelList& patches() const { return patches_; }
    const std::shared_ptr<const rowLayout>& layout() const { return layout_; }

    //- False if the samples are those across the cell's faces
    virtual bool isWide() const { return true; }

    //- Free what only a set-up reads, unless the mesh moves. It is made again
    //  when a set-up needs it.
    virtual void shrink(const boundaryLocator&) const {}

    directSamples direct(const boundaryLocator& locator) const
    {
        const meshGeometry& geometry = locator.geometry;
        return {
            geometry.cellCentres(), geometry.faceCentres(), geometry.areas(),
            faces(geometry.mesh())};
    }

    //- Append where the fetched samples of a row sit
    virtual void appendFetched(
        const rowView& row,
        const boundaryLocator& locator,
        rowSamples& result) const = 0;

    //- Find where all its samples sit
    void locate(
        const rowView& row,
        const boundaryLocator& locator,
        rowSamples& result) const
    {
        const directSamples cells = direct(locator);
        result.reset(row.nDirect());
        for (label i = 0; i < row.nDirect(); ++i)
        {
            result.samples[i] = {cells(row, i), 1, false};
        }
        appendFetched(row, locator, result);
    }
};

using blockList = std::vector<std::shared_ptr<const rowBlock>>;

//- Rows, sorted by the patches that they read
class rowsByPatches
{
    std::map<std::vector<label>, rowList> rows_;

public:
    //- Those that read none
    rowList interior;

    //- The patches may come in any order, and more than once
    rowList& operator[](std::vector<label>& patches)
    {
        if (patches.empty())
        {
            return interior;
        }
        std::sort(patches.begin(), patches.end());
        patches.erase(
            std::unique(patches.begin(), patches.end()), patches.end());
        return rows_[patches];
    }

    template<class Block, class... Args>
    blockList blocks(const Args&... args) const
    {
        // A mesh with many patches would have hundreds of blocks, each with
        // slices that are mostly fillers. So the small ones become one.
        constexpr std::size_t leastRows = 512;

        blockList result;
        const auto add = [&](const auto& patches, const rowList& rows)
        {
            labelList list(label(patches.size()));
            std::copy(patches.begin(), patches.end(), list.begin());
            result.push_back(std::make_shared<Block>(list, rows, args...));
        };

        if (interior.size())
        {
            add(std::vector<label>(), interior);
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
