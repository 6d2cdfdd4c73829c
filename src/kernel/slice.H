// SPDX-License-Identifier: GPL-3.0-or-later
//
// A row is one cell's samples. Its "direct" samples index the field itself,
// and its "fetched" ones a small buffer of boundary and remote values. Four
// rows of equal lengths make a slice, stored sample by sample:
//
//     sources       [sample][lane]
//     coefficients  [sample][x, y, z][lane]
//
// A slice is filled up by repeating its last row, so every lane holds real
// numbers and no row is padded with zeros.

#pragma once

#include "label.H"

#include <cstddef>

namespace Foam::taylorGauss
{

//- The number of rows in a slice
constexpr label lanes = 4;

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

    //- The sum of size() over the slices before, which finds the coefficients
    std::size_t firstSample;

    //- The cell that is direct sample i
    label direct(const label i, const label lane) const
    {
        return isConsecutive ? sources[i] + lane : sources[i * lanes + lane];
    }

    //- Where fetched sample i is in the buffer
    label slot(const label i, const label lane) const
    {
        return sources[nDirectSources() + i * lanes + lane];
    }

    //- True for a copy of the row before, which only fills the slice
    bool isFiller(const label lane) const
    {
        return lane > 0 && cells[lane] == cells[lane - 1];
    }
};

} // namespace Foam::taylorGauss
