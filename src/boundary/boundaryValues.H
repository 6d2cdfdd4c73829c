// SPDX-License-Identifier: GPL-3.0-or-later
//
// Fetches the value of a field's sample across each boundary face.

#pragma once

#include "meshGeometry.H"
#include "placement.H"

namespace Foam::taylorGauss
{

//- Where each patch starts in a buffer of boundary values, and then its size.
//  Empty patches take no room.
labelList bufferStarts(const fvMesh& mesh);

//- Collective, as an AMI interpolates
template<class Type>
List<Type> boundaryValues(
    const volField<Type>& field,
    const UList<patchRole>& roles,
    const meshGeometry& geometry);

//- The value fractions, laid out likewise. Empty if no patch has any.
template<class Type>
List<scalar>
boundaryFractions(const volField<Type>& field, const UList<patchRole>& roles);

//- The value across each face of a coupled patch, at patchGeometry::offsets
template<class Type>
tmp<Field<Type>> neighbourValues(
    const fvPatchField<Type>& condition, const meshGeometry& geometry);

inline bool hasFractions(const UList<patchRole>& roles)
{
    return std::any_of(
        roles.begin(), roles.end(),
        [](const patchRole role) { return role.where == location::between; });
}

} // namespace Foam::taylorGauss
