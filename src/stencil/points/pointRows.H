// SPDX-License-Identifier: GPL-3.0-or-later
//
// Wide rows: the cells and boundary faces that share points with a cell.

#pragma once

#include "ghostValues.H"
#include "patchCrossing.H"
#include "rowBlock.H"

namespace Foam::taylorGauss
{

//- For a wide row, the number of points that a sample must share with the cell
enum class reach : char
{
    faces = 0, //!< The row is not wide
    points = 1,
    edges = 2
};

//- One for each cell
using reachList = std::vector<reach>;

//- The wide rows of the cells that have no point on a boundary
blockList innerPointRows(const fvMesh& mesh, const reachList& reaches);

//- The wide rows of the other cells
struct boundaryPointRows
{
    blockList blocks;
    ghostValues ghosts;

    //- Collective
    boundaryPointRows(
        const meshGeometry& geometry,
        const UList<crossing>& crossings,
        const reachList& reaches);
};

} // namespace Foam::taylorGauss
