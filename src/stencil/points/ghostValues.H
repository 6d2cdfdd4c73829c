// SPDX-License-Identifier: GPL-3.0-or-later
//
// Fetches the values of cells and boundary faces that lie on another rank, or
// that are seen through a cyclic or in a symmetry plane.

#pragma once

#include "foamCompatibility.H"
#include "transform.H"

#include <map>

namespace Foam::taylorGauss
{

class ghostValues
{
    //- A cell, or -1 minus the slot of a boundary value, on a rank
    using source = std::pair<label, label>;

    label nBoundaryValues_;
    std::multimap<source, label> ghostsOf_;
    DynamicList<tensor> transforms_;

    //- What this rank sends, itself included, and where everything goes
    labelList sent_;
    rankMap map_;

public:
    explicit ghostValues(const label nBoundaryValues)
        : nBoundaryValues_(nBoundaryValues)
    {
    }

    //- Ask for a cell, or for a boundary value if the slot is not -1. Returns
    //  the ghost's own slot, which comes after those of the boundary values.
    label request(label rank, label cell, label slot, const tensor& transform);

    //- Collective. Call it once, after the last request.
    void connect();

    tensor transformOf(const label slot) const
    {
        return slot < nBoundaryValues_ ? tensor::I
                                       : transforms_[slot - nBoundaryValues_];
    }

    //- Append the ghosts to the boundary values. It talks to neighbours only.
    template<class Type, class CellValue>
    void appendTo(List<Type>& values, CellValue valueOfCell) const
    {
        List<Type> ghosts(sent_.size());
        forAll(sent_, i)
        {
            ghosts[i] =
                sent_[i] < 0 ? values[-1 - sent_[i]] : valueOfCell(sent_[i]);
        }
        map_.distribute(ghosts);

        values.resize(nBoundaryValues_ + ghosts.size());
        forAll(ghosts, i)
        {
            values[nBoundaryValues_ + i] = transform(transforms_[i], ghosts[i]);
        }
    }
};

} // namespace Foam::taylorGauss
