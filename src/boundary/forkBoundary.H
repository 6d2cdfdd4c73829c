// SPDX-License-Identifier: GPL-3.0-or-later
//
// The patches and conditions that each fork of OpenFOAM has in its own way,
// above all interfaces: coupled patches whose faces do not match. These
// functions are defined in comBoundary.C and again in orgBoundary.C.

#pragma once

#include "foamCompatibility.H"
#include "meshGeometry.H"

namespace Foam::taylorGauss
{

bool isInterface(const polyPatch& patch);

//- Fill in the shares of faces that are part interface and part wall. True if
//  they change at each time step. Collective.
bool shareInterfaceFaces(const fvMesh& mesh, UList<patchGeometry>& geometry);

//- Fill in the offsets and the coverage. Collective.
void findInterfaceNeighbours(const fvPatch& patch, patchGeometry& geometry);

//- What an interface's condition adds to the values that it interpolates. Empty
//  if it has no jump, or if the coverage is always 1. Collective.
template<class Type>
Field<Type> interfaceJump(const fvPatchField<Type>& condition);

//- True if each face has a rotation of its own
bool rotatesByFace(const cyclicPolyPatch& patch);

//- The patch whose faces this one is mapped to. Null if there is none, or if
//  its mesh is not loaded.
const polyPatch* mappedPartner(const fvPatch& patch);

//- Bring values from that patch's faces to this one's. The first two rows of
//  each are vectors, and the third is zx and zy, two scalars. Collective.
void fetchFromPartner(const fvPatch& patch, tensorField& values);

//- True for a flow-rate inlet that takes its profile from the cells
bool extrapolatesProfile(const fvPatchVectorField& condition);

} // namespace Foam::taylorGauss
