// SPDX-License-Identifier: GPL-3.0-or-later
//
// A ghost is a cell or a boundary face that lies on another rank, or that is
// seen through a cyclic or in a symmetry plane. This brings in their values.

#pragma once

#include "foamCompatibility.H"
#include "transform.H"

#include <vector>

namespace Foam::taylorGauss
{

//- Where a ghost comes from, and how it is placed on this rank
struct ghostSource
{
    label rank;

    //- On that rank: a cell, or -1 minus the slot of a face
    label item;

    //- Turns its vectors into the frame of this rank
    tensor transform;

    //- A point of that rank, and the point of this one that it is or maps to
    label theirPoint;
    label ourPoint;
};

class ghostValues
{
    label nBoundaryValues_;
    std::vector<ghostSource> ghosts_;

    //- What this rank sends, itself included, and where everything goes
    DynamicList<label> sentItems_;
    DynamicList<label> sentPoints_;
    rankMap map_;

public:
    explicit ghostValues(const label nBoundaryValues)
        : nBoundaryValues_(nBoundaryValues)
    {
    }

    //- Returns the ghost's slot, which comes after the boundary values' slots.
    label add(const ghostSource& ghost)
    {
        ghosts_.push_back(ghost);
        return nSlots() - 1;
    }

    label nSlots() const { return nBoundaryValues_ + label(ghosts_.size()); }

    //- Collective. Call it once, after the last ghost is added.
    void connect();

    tensor transformOf(const label slot) const
    {
        return slot < nBoundaryValues_
                   ? tensor::I
                   : ghosts_[slot - nBoundaryValues_].transform;
    }

    //- Append the ghosts to the boundary values. It talks to neighbours only.
    template<class Type, class CellValue>
    void appendTo(List<Type>& values, CellValue valueOfCell) const
    {
        List<Type> items(sentItems_.size());
        forAll(items, i)
        {
            const label item = sentItems_[i];
            items[i] = item < 0 ? values[-1 - item] : valueOfCell(item);
        }
        map_.distribute(items);

        values.resize(nSlots());
        forAll(items, i)
        {
            values[nBoundaryValues_ + i] =
                transform(ghosts_[i].transform, items[i]);
        }
    }

    //- The same for a position that each slot has, which is its cell's centre
    void appendCentres(List<point>& centres, const fvMesh& mesh) const;
};

} // namespace Foam::taylorGauss
