// SPDX-License-Identifier: GPL-3.0-or-later
//
// The sparsity pattern of a gradient operator, laid out for SIMD.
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

#include "DynamicList.H"
#include "hugePages.H"
#include "labelList.H"
#include "scalar.H"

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

//- Rows in the order they were found, from which a layout is made
class rowList
{
    friend class rowLayout;

    struct header
    {
        label cell;
        label nDirect;
        label nFetched;
        label start;
    };

    DynamicList<header> headers_;
    DynamicList<label> sources_;

    //- True if this row and those after it make a consecutive slice
    bool startsConsecutiveSlice(label rowi) const;

public:
    void
    append(label cell, const labelUList& direct, const labelUList& fetched);
};

class rowLayout
{
    //- Slices of one shape, one after another
    struct run : sliceShape
    {
        label nSlices;
    };

    DynamicList<run> runs_;
    labelList cells_;
    std::size_t nSamples_ = 0;
    std::size_t nSources_ = 0;
    largeArray<label> sources_;

    //- Make the runs, and return the row of each lane of each slice
    labelList arrange(const rowList& rows);

public:
    explicit rowLayout(const rowList& rows);

    //- The sum of size() over all slices
    std::size_t nSamples() const { return nSamples_; }

    //- What a kernel reads of the layout and its coefficients
    std::size_t nBytesStreamed() const
    {
        return 3 * lanes * nSamples_ * sizeof(scalar) +
               (nSources_ + cells_.size()) * sizeof(label);
    }

    template<class Visitor>
    void forEachSlice(Visitor visit) const
    {
        slice s{{}, cells_.cdata(), sources_.data(), 0};
        for (const run r : runs_)
        {
            static_cast<sliceShape&>(s) = r;
            for (label i = 0; i < r.nSlices; ++i)
            {
                visit(std::as_const(s));
                s.cells += lanes;
                s.sources += r.nSources();
                s.firstSample += r.size();
            }
        }
    }
};

} // namespace Foam::taylorGauss
