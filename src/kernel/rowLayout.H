// SPDX-License-Identifier: GPL-3.0-or-later
//
// The sparsity pattern of a gradient operator, laid out in slices for SIMD.

#pragma once

#include "kernelKind.H"
#include "labelList.H"
#include "largeArray.H"
#include "slice.H"

#include <utility>
#include <vector>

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
        std::size_t start;
    };

    std::vector<header> headers_;
    std::vector<label> sources_;

    //- True if this row and those after it make a consecutive slice
    bool startsConsecutiveSlice(label rowi) const;

public:
    //- A sample is a cell, or the number of cells plus a slot.
    void append(label number, const labelUList& samples, label nCells);

    //- Take in the rows of another list, keeping all in the order of their
    //  cells
    void merge(const rowList& other);

    std::size_t size() const { return headers_.size(); }
};

class rowLayout
{
    //- Slices of one shape, one after another
    struct run : sliceShape
    {
        label nSlices;
    };

    std::vector<run> runs_;
    std::vector<label> cells_;
    std::size_t nSamples_ = 0;
    std::size_t nFetched_ = 0;
    std::size_t nSources_ = 0;
    largeArray<label> sources_;

    //- Make the runs, and return the row of each lane of each slice
    std::vector<label> arrange(const rowList& rows);

public:
    explicit rowLayout(const rowList& rows);

    //- The sizes of arrays with an item for each sample, or each of one kind
    std::size_t nPositions() const { return nSamples_ * lanes; }
    std::size_t nDirectPositions() const
    {
        return (nSamples_ - nFetched_) * lanes;
    }
    std::size_t nFetchedPositions() const { return nFetched_ * lanes; }

    std::size_t nSlices() const { return (cells_.size() - cellsAhead) / lanes; }

    //- Call visit(shape, walk) for each run of slices. It must call walk(shape,
    //  visitSlice) once, and can give that the same shape as a constant.
    template<class Visitor>
    [[gnu::always_inline]] inline void forEachRun(Visitor visit) const
    {
        slice s{{}, cells_.data(), sources_.data(), 0, 0, 0};
        for (const run r : runs_)
        {
            visit(
                r,
                [&](const sliceShape shape, auto&& visitSlice) KERNEL_STEP
                {
                    static_cast<sliceShape&>(s) = shape;
                    for (label i = 0; i < r.nSlices; ++i)
                    {
                        visitSlice(std::as_const(s));
                        ++s.index;
                        s.cells += lanes;
                        s.sources += shape.nSources();
                        s.firstSample += shape.size();
                        s.firstFetched += shape.nFetched;
                    }
                });
        }
    }

    template<class Visitor>
    [[gnu::always_inline]] inline void forEachSlice(Visitor visit) const
    {
        forEachRun([&](const sliceShape shape, auto&& walk) KERNEL_STEP
                   { walk(shape, visit); });
    }

    //- Visit each row once, or also the copies that fill up the slices
    template<class Visitor>
    void forEachRow(Visitor visit, const bool withFillers = false) const
    {
        forEachSlice(
            [&](const slice& s)
            {
                for (label lane = 0; lane < lanes; ++lane)
                {
                    if (withFillers || !s.isFiller(lane))
                    {
                        visit(rowView(s, lane));
                    }
                }
            });
    }
};

} // namespace Foam::taylorGauss
