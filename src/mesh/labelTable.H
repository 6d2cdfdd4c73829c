// SPDX-License-Identifier: GPL-3.0-or-later
//
// Compact tables of mesh connectivity. The mesh's own are lists of lists, which
// are slower to build and stay in memory afterwards.

#pragma once

#include "labelList.H"

#include <numeric>
#include <vector>

namespace Foam::taylorGauss
{

//- Rows of labels. There can be more values than a label can count.
class labelTable
{
    std::vector<std::size_t> starts_{0};
    std::vector<label> values_;

public:
    labelTable() = default;

    //- From the pairs that a function passes to its argument, add(row, value).
    //  It is called twice: to count, then to fill.
    template<class ForEachPair>
    labelTable(const label nRows, ForEachPair forEachPair)
        : starts_(nRows + 2, 0)
    {
        forEachPair([&](const label row, label) { ++starts_[row + 2]; });
        std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
        values_.resize(starts_.back());
        forEachPair([&](const label row, const label value)
                    { values_[starts_[row + 1]++] = value; });
        starts_.pop_back();
    }

    //- Add a row at the end.
    void append(const std::vector<label>& row)
    {
        values_.insert(values_.end(), row.begin(), row.end());
        starts_.push_back(values_.size());
    }

    label size() const { return label(starts_.size() - 1); }
    std::size_t nValues() const { return values_.size(); }

    //- The number of values in the rows before this one
    std::size_t start(const label row) const { return starts_[row]; }

    //- Call visit(row, value) for each value.
    template<class Visitor>
    void forEach(Visitor visit) const
    {
        for (label row = 0; row < size(); ++row)
        {
            for (const label value : (*this)[row])
            {
                visit(row, value);
            }
        }
    }

    labelUList operator[](const label row) const
    {
        return {
            const_cast<label*>(values_.data()) + starts_[row],
            label(starts_[row + 1] - starts_[row])};
    }
};

} // namespace Foam::taylorGauss
