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

    //- For cells that pass canServe
    nodalRows(const meshNodes& nodes, const std::vector<label>& tetrahedra);

    void place(const fvMesh& mesh)
    {
        positions = pointField(mesh.points(), points);
        ownCentres = pointField(mesh.cellCentres(), ownCells);
    }

    //- True if a cell has four nodes, and each has values on every side
    static bool
    canServe(const meshNodes& nodes, const placement& placed, label celli);

    //- A cell's last four nodes. It may have one of its own ahead of them.
    static labelUList cornersOf(const meshNodes& nodes, label celli);
};

} // namespace Foam::taylorGauss
