// SPDX-License-Identifier: GPL-3.0-or-later
//
// The sparsity pattern of a gradient operator, laid out in slices for SIMD.

#pragma once

#include "DynamicList.H"
#include "hugePages.H"
#include "labelList.H"
#include "scalar.H"
#include "slice.H"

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
        return nSamples_ * lanes * 3 * sizeof(scalar) +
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
