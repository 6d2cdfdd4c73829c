// SPDX-License-Identifier: GPL-3.0-or-later
//
// The range of the values round a cell's nodes. A limiter needs it in few cells
// of a good mesh, so a node's range is found when it is first asked for.

#pragma once

#include "labelTable.H"
#include "largeArray.H"
#include "tensor.H"

namespace Foam::taylorGauss
{

template<class Type>
class nodeRanges
{
public:
    //- Component by component
    struct range
    {
        Type low, high;

        void take(const Type& lower, const Type& higher)
        {
            low = min(lower, low);
            high = max(higher, high);
        }
    };

private:
    const labelTable& cellNodes_;
    const labelTable& samples_;
    const Type* const cells_;
    const Type* const slots_;
    const std::vector<tensor> turns_;

    largeArray<range> ranges_;
    std::vector<char> isKnown_;

    range find(const label node) const
    {
        const label nCells = cellNodes_.size();
        range found{VGREAT * pTraits<Type>::one, -VGREAT * pTraits<Type>::one};
        for (const label sample : samples_[node])
        {
            const Type value =
                sample < nCells ? cells_[sample] : slots_[sample - nCells];
            found.take(value, value);
            if constexpr (std::is_same_v<Type, vector>)
            {
                for (const tensor& turn : turns_)
                {
                    found.take(turn & value, turn & value);
                }
            }
        }
        return found;
    }

public:
    //- A sample is a cell, or the number of cells plus a slot. A vector also
    //  counts as each of the rotations turns it.
    nodeRanges(
        const labelTable& cellNodes,
        const labelTable& samples,
        const UList<Type>& cells,
        const UList<Type>& slots,
        std::vector<tensor> rotations = {})
        : cellNodes_(cellNodes),
          samples_(samples),
          cells_(cells.cdata()),
          slots_(slots.cdata()),
          turns_(std::move(rotations)),
          ranges_(samples.size()),
          isKnown_(samples.size())
    {
    }

    range operator[](const label celli)
    {
        range found{cells_[celli], cells_[celli]};
        for (const label node : cellNodes_[celli])
        {
            if (!std::exchange(isKnown_[node], 1))
            {
                ranges_[node] = find(node);
            }
            found.take(ranges_[node].low, ranges_[node].high);
        }
        return found;
    }
};

} // namespace Foam::taylorGauss
