// SPDX-License-Identifier: GPL-3.0-or-later
//
// Sums up an error over the cells of all ranks.

#pragma once

#include "fvMesh.H"

namespace Foam::taylorGauss
{

//- A maximum is negative if there is no cell of its kind
struct errorStatistics
{
    label nCells = 0;
    label nLeftOut = 0;
    scalar mean = 0;
    scalar maxInterior = -1;
    scalar maxBoundary = -1;
    point worstAt = Zero;

    scalar largest() const { return max(maxInterior, maxBoundary); }
};

//- Collective
errorStatistics statisticsOf(
    const fvMesh& mesh, const scalarField& error, const boolList& leftOut);

} // namespace Foam::taylorGauss
