// SPDX-License-Identifier: GPL-3.0-or-later
//
// Finds where the direct samples of a slice sit.

#pragma once

#include "boundaryLocator.H"
#include "slice.H"

namespace Foam::taylorGauss
{

struct directSamples
{
    slice rows;
    boundaryLocator locator;

    //- By [sample][lane]: the face, or -1 minus the face if the row's cell is
    //  not its owner. Null if the samples need not share a face with the cell.
    const label* faces;

    faceSample operator()(const label i, const label lane) const
    {
        const label from = rows.cells[lane];
        const label to = rows.direct(i, lane);
        if (!faces)
        {
            return locator.cell(from, to);
        }
        const label face = faces[i * lanes + lane];
        return locator.neighbour(from, to, max(face, -1 - face), face >= 0);
    }
};

} // namespace Foam::taylorGauss
