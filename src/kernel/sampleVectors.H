// SPDX-License-Identifier: GPL-3.0-or-later
//
// One vector for each sample of a layout, stored as the kernel reads them.

#pragma once

#include "laneVector.H"
#include "rowLayout.H"

namespace Foam::taylorGauss
{

class sampleVectors
{
    std::shared_ptr<const rowLayout> layout_;
    largeArray<laneVector> values_;

public:
    //- The values are left unfilled
    explicit sampleVectors(std::shared_ptr<const rowLayout> layout)
        : layout_(std::move(layout)),
          values_(layout_->nPositions() / lanes)
    {
    }

    const rowLayout& layout() const { return *layout_; }

    const laneVector* of(const slice& s) const
    {
        return values_.data() + s.firstSample;
    }

    void set(const rowView& row, const label i, const vector& v)
    {
        values_[row.position(i) / lanes].set(label(row.position(i) % lanes), v);
    }
};

} // namespace Foam::taylorGauss
