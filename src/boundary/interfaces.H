// SPDX-License-Identifier: GPL-3.0-or-later
//
// Coupled patches whose faces do not match. Each fork of OpenFOAM has its own:
// see amiInterfaces.C for those of openfoam.com.

#pragma once

#include "foamCompatibility.H"
#include "meshGeometry.H"

namespace Foam::taylorGauss
{

//- Fill in the shares of faces that are part interface and part wall. True if
//  they change at each time step. Collective.
bool shareInterfaceFaces(const fvMesh& mesh, UList<patchGeometry>& geometry);

//- Fill in the offsets and the coverage. Collective.
void findInterfaceNeighbours(const fvPatch& patch, patchGeometry& geometry);

//- What an interface's condition adds to the values that it interpolates. Empty
//  if it has no jump. Collective.
template<class Type>
Field<Type> interfaceJump(const fvPatchField<Type>& condition);

} // namespace Foam::taylorGauss
