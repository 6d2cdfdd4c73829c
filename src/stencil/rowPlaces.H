// SPDX-License-Identifier: GPL-3.0-or-later
//
// Finds where the samples of rows sit, for one geometry and one placement.

#pragma once

#include "wideRows.H"

namespace Foam::taylorGauss
{

struct rowPlaces
{
    const placement& placed;

    //- Null for face rows
    const nodeSamples* nodes = nullptr;

    //- Null for the rows of cells
    const nodalRows* nodal = nullptr;

    //- The cell whose value a row starts from
    label ownCell(const rowView& row) const
    {
        return nodal ? nodal->ownCells[row.cell()] : row.cell();
    }

    //- All samples of a block
    blockSamples
    ofBlock(const rowBlock& block, const cellMotions* motions) const;

    //- One row, with all that solveRow needs, given ofBlock()
    void ofRow(
        const rowView& row,
        const blockSamples& where,
        rowSamples& result) const;
};

} // namespace Foam::taylorGauss
