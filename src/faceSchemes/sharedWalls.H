// SPDX-License-Identifier: GPL-3.0-or-later
//
// The correction of snGrad on a wall that two sides share. Its condition makes
// the flux h (T2 - T1), from the values of two cells and their joint
// conductance. The right flux has each value moved along the wall to the face:
//
//     T' = T + slide . grad(T)
//
// One side finds what that adds to T2 - T1 and hands it to the other, so what
// leaves one region enters the other, whether or not they have converged.

#pragma once

#include "fieldHelpers.H"
#include "surfaceFields.H"

namespace Foam::taylorGauss
{

//- The key in gradSchemes of a temperature, or else of its energy: a case that
//  solves for that need have no entry for grad(T). Empty if neither has one.
word gradientKeyOf(const IOobject& field, const fvMesh& mesh);

//- Fill in the patches on which both sides are sure to add the correction. The
//  scheme's name is for messages. Collective.
template<class Type>
void correctSharedWalls(
    const volField<Type>& field,
    const word& scheme,
    surfaceField<Type>& correction);

} // namespace Foam::taylorGauss
