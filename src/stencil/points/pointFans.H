// SPDX-License-Identifier: GPL-3.0-or-later
//
// Finds what surrounds the nodes on processor, cyclic and symmetry patches. The
// list of all that surrounds such a node is its fan, and is the same however
// the mesh is decomposed.

#pragma once

#include "cornerNodes.H"
#include "patchCrossing.H"

#include <map>

namespace Foam::taylorGauss
{

//- A cell or a boundary face, as seen from a fan's point
struct fanMember
{
    //- On its own rank: the cell, or the face's cell, and the point that it has
    label cell = -1;
    label point = -1;

    //- That of the face's patch. A cell is "sampled".
    crossing way = crossing::sampled;

    label rank = UPstream::myProcNo();

    //- A face's patch and its slot among the boundary values; -1 for a cell
    label patch = -1;
    label slot = -1;

    //- Two images of the cell are at least this far apart.
    scalar thickness = 0;

    //- Brings its vectors into the frame of this fan
    tensor transform = tensor::I;

    //- From the point to the cell's centre
    vector toCell = Zero;

    //- A face's outward unit normal
    vector normal = Zero;

    //- The rotation vector of its way here
    vector turn = Zero;

    bool isCell() const { return slot < 0; }

    fanMember itsCell() const
    {
        fanMember result = *this;
        result.patch = result.slot = -1;
        result.way = crossing::sampled;
        return result;
    }

    fanMember transformed(const tensor& t) const
    {
        return {cell,      point,         way,        rank,       patch,   slot,
                thickness, t & transform, t & toCell, t & normal, t & turn};
    }
};

struct pointFans
{
    //- By node, for those on such patches. A face is left among the members if
    //  the fan does not go on beyond it.
    std::map<label, std::vector<fanMember>> ofNodes;

    //- By the slot of each symmetry face, the image of its cell
    std::map<label, fanMember> mirrorImages;

    //- For each node, "around" has this rank's cells, and nCells plus the slots
    //  of its faces. Collective.
    pointFans(
        const meshGeometry& geometry,
        const UList<crossing>& crossings,
        const cornerNodes& corners,
        const labelTable& around);
};

} // namespace Foam::taylorGauss
