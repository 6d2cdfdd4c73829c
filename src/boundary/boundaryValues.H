// SPDX-License-Identifier: GPL-3.0-or-later
//
// Fetches the value of a field's sample across each boundary face.

#pragma once

#include "placement.H"

namespace Foam::taylorGauss
{

//- One for each slot. Collective, as an AMI interpolates.
template<class Type>
List<Type> boundaryValues(
    const volField<Type>& field,
    const placement& placed,
    const meshGeometry& geometry);

//- The value across each face of a coupled patch, at patchGeometry::offsets
template<class Type>
tmp<Field<Type>> neighbourValues(
    const fvPatchField<Type>& condition, const meshGeometry& geometry);

} // namespace Foam::taylorGauss
