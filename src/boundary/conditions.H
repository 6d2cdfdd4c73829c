// SPDX-License-Identifier: GPL-3.0-or-later
//
// Sorts boundary conditions by how they come by their values.

#pragma once

#include "fieldHelpers.H"

namespace Foam::taylorGauss
{

enum class conditionKind : char
{
    fixed,        //!< Given at the face centre
    followsCell,  //!< The cell's value, with or without a step along the normal
    slip,         //!< The same, less the normal part of a vector
    mixed,        //!< Fixed by its value fraction
    partialSlip,  //!< Fixed by its value fraction, and otherwise slip
    directional,  //!< Fixed in some directions of a vector
    advective,    //!< Its own old value, drawn towards the cell's
    coupledMixed, //!< Between the values of this cell and of one in another
                  //!< patch
    energy,       //!< Made from the condition of the temperature
    unknown,      //!< Calculated from other fields, or of a class of its own
    symmetry,
    wedge,
    coupled,
    jump
};

//- What a face scheme must heed, so as to keep the flux that a condition means
enum class fluxKind : char
{
    free,    //!< Nothing
    counted, //!< The condition counts on the flux as it stands, uncorrected
    shared   //!< The same, unless the wall's two sides add opposite corrections
};

//- A derived condition is of the kind of its base, unless it is known by name
template<class Type>
conditionKind kindOf(const fvPatchField<Type>& condition);

template<class Type>
fluxKind fluxKindOf(const fvPatchField<Type>& condition);

//- The condition that decides where the values sit: for the kind energy that of
//  the temperature, if there is one, and otherwise the condition itself
template<class Type>
const fvPatchField<Type>& governing(const fvPatchField<Type>& condition);

//- A one-word entry of a condition, or an empty word. Many conditions keep
//  their settings private, but write them.
template<class Type>
word entryOf(const fvPatchField<Type>& condition, const word& key);

//- For the kinds mixed, partialSlip, advective and coupledMixed: how much of
//  each face's value is fixed
template<class Type>
scalarField fixedFractions(const fvPatchField<Type>& condition);

//- For the kind directional: the tensor that gives the fixed part of a vector
symmTensorField fixedDirections(const fvPatchVectorField& condition);

} // namespace Foam::taylorGauss
