// SPDX-License-Identifier: GPL-3.0-or-later
//
// The two kinds of rows that are made from nodes.

#pragma once

#include "gatherKernel.H"
#include "nodeSamples.H"
#include "rowBlock.H"
#include "sliceSamples.H"

namespace Foam::taylorGauss
{

//- A cell's wide row has the samples of all its nodes.
blockList wideRows(const nodeSamples& nodes, const std::vector<label>& cells);

//- Gradients by nodes: a plane is fitted to each node's samples, and a
//  tetrahedron takes the mean of its four nodes' gradients. That reaches the
//  70 or so cells of its wide row, with four coefficients a cell.
struct nodalRows : nodePlaces
{
    //- One row for each node that is in use. It starts from the value of the
    //  node's first cell, and has the other samples.
    blockList blocks;

    //- For each row's number, the node's point
    DynamicList<label> points;

    std::vector<nodalCell> cells;

    nodalRows() = default;

    //- For those of some simplices that have four nodes, with values on every
    //  side of each
    nodalRows(
        const meshNodes& nodes,
        const placement& placed,
        const std::vector<label>& simplices);

    void place(const fvMesh& mesh)
    {
        positions = pointField(mesh.points(), points);
        ownCentres = pointField(mesh.cellCentres(), ownCells);
    }
};

} // namespace Foam::taylorGauss
