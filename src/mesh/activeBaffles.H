// SPDX-License-Identifier: GPL-3.0-or-later
//
// An active baffle is a cyclic and a wall with the same faces. The velocity's
// condition moves area from one to the other, and tells nobody.

#pragma once

#include "boundaryPatches.H"

namespace Foam::taylorGauss
{

//- Fill in the shares of such patches. Returns those whose areas can change.
//  Collective.
labelList shareBaffleFaces(const fvMesh& mesh, boundaryPatches& boundary);

//- The total area of each of some patches, on this rank
scalarList areasOf(const fvMesh& mesh, const labelUList& patches);

} // namespace Foam::taylorGauss
