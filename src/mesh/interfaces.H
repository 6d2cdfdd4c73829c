// SPDX-License-Identifier: GPL-3.0-or-later
//
// An interface is a coupled patch whose faces do not match. Each fork of
// OpenFOAM has its own, so these functions are defined in comInterfaces.C and
// again in orgInterfaces.C.

#pragma once

#include "boundaryPatches.H"

namespace Foam::taylorGauss
{

bool isInterface(const polyPatch& patch);

//- Fill in the shares of faces that are part interface and part wall. True if
//  they change at each time step. Collective.
bool shareInterfaceFaces(const fvMesh& mesh, boundaryPatches& boundary);

//- Fill in the offsets and the coverage. Collective.
void findInterfaceNeighbours(const fvPatch& patch, UList<boundarySlot> faces);

//- True if each face has a rotation of its own
bool rotatesByFace(const cyclicPolyPatch& patch);

} // namespace Foam::taylorGauss
