// SPDX-License-Identifier: GPL-3.0-or-later
//
// The topology of every stencil that goes by points.
//
// A node is a point of the mesh, with the cells that reach each other through
// faces at that point. So a baffle has a node on each side. A node's samples
// are those cells and their boundary faces at the point, on whichever rank they
// are, and their images through cyclics and in symmetry planes.
//
// A sample has one number: a cell's own, or the number of cells plus a slot.

#pragma once

#include "ghostValues.H"
#include "labelTable.H"
#include "patchCrossing.H"

#include <map>

namespace Foam::taylorGauss
{

struct meshNodes
{
    //- A cell with samples that are its alone, such as those across an AMI, has
    //  them in a node of its own. That comes first, and has no point.
    labelTable cellNodes;

    //- For each node. Its first sample is a cell of this rank.
    labelTable samples;

    //- For each node, its point or -1
    std::vector<label> points;

    //- For each node, whether every face at its point leads to samples
    std::vector<bool> isSurrounded;

    ghostValues ghosts;

    //- For each slot, ghosts included
    struct slotFacts
    {
        //- A face's patch, or -1 for a cell
        label patch = -1;

        //- For a face that all cells at its points sample, its own cell's
        //  number as a sample. Otherwise -1.
        label owner = -1;

        //- For a symmetry face, the ghost that is the same sample: its cell's
        //  image. Otherwise -1.
        label image = -1;
    };
    std::vector<slotFacts> slots;

    //- Collective
    meshNodes(const meshGeometry& geometry, const UList<crossing>& crossings);
};

} // namespace Foam::taylorGauss
