// SPDX-License-Identifier: GPL-3.0-or-later
//
// The patches and faces of the boundary, as the stencils need them. Each face
// has a slot: its place in a buffer of boundary values.

#pragma once

#include "fieldHelpers.H"
#include "rowSamples.H"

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

struct patchFacts
{
    patchKind kind;

    //- For the kind "cyclic", the two uncut patches that it joins. Both are -1
    //  if each face has a rotation of its own.
    std::pair<label, label> cyclicSides;

    //- The slot of its first face, and the number of its faces
    label start;
    label size;

    //- True if another patch has the same faces, as an ACMI and its wall do,
    //  even on a rank that has none of them
    bool isShared = false;

    //- True if, on any rank, the foot of some face is not its centre
    bool isSkewed = false;
};

//- A face's share is the part of its area that is its patch's. It is 0 if the
//  face has no area to speak of.
struct boundarySlot : boundaryFace
{
    label slot;
    label cell;

    //- The patch is -1 for the image of an axis cell.
    label patch = -1;
    label index = -1;
    label meshFace = -1;

    //- Where thin cells meet a boundary obliquely, the foot lies far outside
    //  the face. A value placed there turns the gradient across the cells into
    //  one along them, which crashes solvers at the outlets of wakes.
    bool hasFarFoot = false;

    vector area = Zero;

    //- From the cell's centre to that of the neighbour or of the image
    vector offset = Zero;

    //- The sum of the neighbours' weights. It is 0 if the face is not coupled,
    //  or is hardly covered.
    scalar coverage = 0;

    bool hasNeighbour() const { return coverage > 0; }
    vector toFace() const { return toFoot + slide; }

    //- A face that has a neighbour, as its own cell sees it
    faceSample across() const { return {offset, area, toFace()}; }
};

//- A cell with an edge on the axis of a wedge. Its own image, turned half a
//  turn, is one of its samples.
struct axisCell
{
    label cell;
    label slot;
    edge axis;
    tensor halfTurn = Zero;
};

struct boundaryPatches
{
    std::vector<patchFacts> patches;

    //- The patches before this one are on every rank.
    label nShared = 0;

    //- The faces come first, patch by patch; empty patches have none. The axis
    //  cells' images follow.
    std::vector<boundarySlot> slots;
    label nFaces = 0;
    std::vector<axisCell> axisCells;

    //- This finds the topology, and meshGeometry fills in the rest. The axis
    //  cells are those of the boundary before, unless that is null.
    boundaryPatches(const fvMesh& mesh, const boundaryPatches* before);

    UList<boundarySlot> faces() const
    {
        return {const_cast<boundarySlot*>(slots.data()), nFaces};
    }

    UList<boundarySlot> facesOf(const label patchi) const
    {
        return {faces().data() + patches[patchi].start, patches[patchi].size};
    }

    patchKind kind(const label patchi) const { return patches[patchi].kind; }

    bool isImage(const label slot) const
    {
        return slot >= nFaces && slot < zeroSlot();
    }

    //- The buffer has one slot more, which always holds zero.
    label zeroSlot() const { return label(slots.size()); }
    label nSlots() const { return zeroSlot() + 1; }

    void setShares(label patchi, const scalarField& shares);
};

} // namespace Foam::taylorGauss
