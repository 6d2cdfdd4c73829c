// SPDX-License-Identifier: GPL-3.0-or-later
//
// A row is one cell's samples. Its "direct" samples index the field itself,
// and its "fetched" ones a small buffer of boundary and remote values. Four
// rows of equal lengths make a slice, stored sample by sample:
//
//     sources       [sample][lane]
//     coefficients  [x, y, z][sample][lane]
//
// A slice is filled up by repeating its last row, so every lane holds real
// numbers and no row is padded with zeros.

#pragma once

#include "rowRule.H"

#include <cstddef>

namespace Foam::taylorGauss
{

//- The number of rows in a slice
constexpr label lanes = nRowsAtOnce;

//- A slice's list of cells can be read on for this many more.
constexpr label cellsAhead = 4 * lanes;

struct sliceShape
{
    label nDirect;
    label nFetched;

    //- True if the cell and the direct sources all rise by one from lane to
    //  lane, as in a block of hexahedra. Only lane 0's direct sources are then
    //  stored, and a sample's four values are read with one load.
    bool isConsecutive;

    //- The number of samples in each row
    label size() const { return nDirect + nFetched; }

    label nDirectSources() const
    {
        return nDirect * (isConsecutive ? 1 : lanes);
    }
    label nSources() const { return nDirectSources() + nFetched * lanes; }
};

struct slice : sliceShape
{
    const label* cells;
    const label* sources;

    //- The number of slices before
    std::size_t index;

    //- The sums of size() and of nFetched over the slices before. A label
    //  would overflow.
    std::size_t firstSample;
    std::size_t firstFetched;

    const label* slots() const { return sources + nDirectSources(); }

    //- True for a copy of the row before, which only fills the slice
    bool isFiller(const label lane) const
    {
        return lane > 0 && cells[lane] == cells[lane - 1];
    }
};

//- One row of a layout. Code outside this folder sees rows only like this. The
//  rows of gradients by nodes have a node's number in place of a cell's.
class rowView
{
    const slice& slice_;
    const label lane_;

public:
    rowView(const slice& s, const label lane) : slice_(s), lane_(lane) {}

    label cell() const { return slice_.cells[lane_]; }
    const slice& rows() const { return slice_; }
    label lane() const { return lane_; }
    label nDirect() const { return slice_.nDirect; }
    label nFetched() const { return slice_.nFetched; }
    label size() const { return slice_.size(); }

    //- The cell that is direct sample i
    label direct(const label i) const
    {
        return slice_.isConsecutive ? slice_.sources[i] + lane_
                                    : slice_.sources[i * lanes + lane_];
    }

    //- Where fetched sample i is in the buffer
    label slot(const label i) const
    {
        return slice_.slots()[i * lanes + lane_];
    }

    //- Direct sample i's place in an array of rowLayout::nDirectPositions()
    //  items
    std::size_t directPosition(const label i) const
    {
        return (slice_.firstSample - slice_.firstFetched + i) * lanes + lane_;
    }

    //- And for fetched sample i, among rowLayout::nFetchedPositions()
    std::size_t fetchedPosition(const label i) const
    {
        return (slice_.firstFetched + i) * lanes + lane_;
    }
};

} // namespace Foam::taylorGauss
