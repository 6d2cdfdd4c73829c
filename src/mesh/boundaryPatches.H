// SPDX-License-Identifier: GPL-3.0-or-later
//
// What kind each patch is, and where its faces are in a buffer of boundary
// values. It lasts until the topology changes.

#pragma once

#include "fieldHelpers.H"

#include <algorithm>
#include <vector>

namespace Foam::taylorGauss
{

enum class patchKind : char
{
    ordinary, //!< A wall, an inlet, an outlet or the like
    empty,
    wedge,
    symmetry,
    processor,
    cyclic,    //!< Also the part of one that a processor boundary has cut
    interface, //!< Coupled, but the points of its two sides need not match
    cutOff     //!< A processor patch, in a serial run inside its folder
};

//- A boundary face
struct patchFace
{
    label patch;
    label index;
};

//- A cell with an edge on the axis of a wedge. Its own image, turned half a
//  turn, is one of its samples.
struct axisCell
{
    label cell;

    //- The points of that edge
    label start;
    label end;
};

//- A slot is a place in the buffer. Those of the faces come first, patch by
//  patch; empty patches have none. Those of the axis cells' images follow.
class boundaryPatches
{
    std::vector<patchKind> kinds_;
    std::vector<std::pair<label, label>> cyclicSides_;
    std::vector<label> starts_;
    std::vector<axisCell> axisCells_;
    label nShared_ = 0;

    void findAxisCells(const fvMesh& mesh);

public:
    explicit boundaryPatches(const fvMesh& mesh);

    label size() const { return label(kinds_.size()); }
    patchKind kind(const label patchi) const { return kinds_[patchi]; }

    //- The patches before this one are on every rank
    label nShared() const { return nShared_; }

    //- For the kind "cyclic", the two uncut patches that it joins. Both are -1
    //  if each face has a rotation of its own.
    std::pair<label, label> cyclicSides(const label patchi) const
    {
        return cyclicSides_[patchi];
    }

    bool turnsFaceByFace(const label patchi) const
    {
        return kind(patchi) == patchKind::cyclic &&
               cyclicSides_[patchi].first < 0;
    }

    label slot(const label patchi, const label i = 0) const
    {
        return starts_[patchi] + i;
    }

    patchFace faceIn(const label slot) const
    {
        const auto patchi = label(
            std::upper_bound(starts_.begin(), starts_.end(), slot) -
            starts_.begin() - 1);
        return {patchi, slot - starts_[patchi]};
    }

    //- Call visit(cell, slot) for each slot that belongs to a cell
    template<class Visitor>
    void forEachSlot(const fvMesh& mesh, Visitor visit) const
    {
        label next = 0;
        for (const fvPatch& patch : mesh.boundary())
        {
            for (const label celli : patch.faceCells())
            {
                visit(celli, next++);
            }
        }
        for (const axisCell& onAxis : axisCells_)
        {
            visit(onAxis.cell, next++);
        }
    }

    label nFaces() const { return starts_.back(); }

    bool isFace(const label slot) const { return slot < nFaces(); }

    const std::vector<axisCell>& axisCells() const { return axisCells_; }

    //- The last slot always holds zero
    label zeroSlot() const { return nFaces() + label(axisCells_.size()); }
    label nSlots() const { return zeroSlot() + 1; }
};

} // namespace Foam::taylorGauss
