// SPDX-License-Identifier: GPL-3.0-or-later
//
// The conditions that each fork of OpenFOAM has in its own way. These functions
// are defined in comBoundary.C and again in orgBoundary.C.

#pragma once

#include "foamCompatibility.H"
#include "meshGeometry.H"

namespace Foam
{
class mappedPatchBase;
}

namespace Foam::taylorGauss
{

//- What an interface's condition adds to the values that it interpolates. Empty
//  if it has no jump, or if the coverage is always 1. Collective.
template<class Type>
Field<Type> interfaceJump(const fvPatchField<Type>& condition);

//- The patch to whose faces those of a patch are mapped. Null if there is none,
//  or if its mesh is not loaded.
const polyPatch* partnerOf(const mappedPatchBase& map, const fvPatch& patch);

//- Bring values from that patch's faces to this one's. Collective.
template<class Item>
Field<Item> fromPartner(const mappedPatchBase& map, const Field<Item>& values);

//- The derivative of a thermophysical model's energy by its temperature, on the
//  faces of a patch
scalarField
heatCapacity(const fvPatchScalarField& energy, const fvPatchScalarField& T);

//- True for a flow-rate inlet that takes its profile from the cells
bool extrapolatesProfile(const fvPatchVectorField& condition);

} // namespace Foam::taylorGauss
