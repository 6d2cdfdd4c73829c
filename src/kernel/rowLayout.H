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

public:
    void
    append(label cell, const labelUList& direct, const labelUList& fetched);
};

class rowLayout
{
public:
    static constexpr std::size_t lanes = 4;

    //- Consecutive slices whose rows have the same lengths
    struct run
    {
        label nSlices;
        label nDirect;
        label nFetched;
    };

    struct row
    {
        label cell;
        label nDirect;
        label nFetched;

        //- Where the row's slice starts among the sources
        std::size_t sliceStart;
        std::size_t lane;

        //- True for a copy of the row before, which only fills a slice
        bool isFiller;

        label size() const { return nDirect + nFetched; }

        //- The position of sample i among the sources
        std::size_t entry(const label i) const
        {
            return sliceStart + i * lanes + lane;
        }

        //- The position of a component of sample i among the coefficients
        std::size_t coefficient(const label i, const std::size_t cmpt) const
        {
            return 3 * (sliceStart + i * lanes) + cmpt * lanes + lane;
        }
    };

private:
    DynamicList<run> runs_;
    DynamicList<label> cells_;
    std::size_t nEntries_ = 0;
    largeArray<label> sources_;

public:
    explicit rowLayout(const rowList& rows);

    const UList<run>& runs() const { return runs_; }

    //- The cell of each lane of each slice
    const labelUList& cells() const { return cells_; }

    std::size_t nEntries() const { return nEntries_; }
    const largeArray<label>& sources() const { return sources_; }
    largeArray<label>& sources() { return sources_; }

    template<class Visitor>
    void forEachRow(Visitor visit) const
    {
        const label* cell = cells_.cdata();
        std::size_t start = 0;
        for (const run& r : runs_)
        {
            for (label slice = 0; slice < r.nSlices; ++slice)
            {
                for (std::size_t lane = 0; lane < lanes; ++lane, ++cell)
                {
                    const bool isFiller = lane > 0 && cell[0] == cell[-1];
                    visit(
                        row{*cell, r.nDirect, r.nFetched, start, lane,
                            isFiller});
                }
                start += (r.nDirect + r.nFetched) * lanes;
            }
        }
    }
};

} // namespace Foam::taylorGauss
