// SPDX-License-Identifier: GPL-3.0-or-later
//
// The field that a scheme returns, and its boundary values.

#pragma once

#include "foamCompatibility.H"

namespace Foam::taylorGauss
{

//- A field for the gradient, with its values left unfilled
template<class Type>
tmp<volField<gradientOf<Type>>>
newGradient(const volField<Type>& field, const word& name);

//- Give the gradient the boundary values that stock schemes give it: the
//  cell's, with the normal part taken from the field's snGrad()
template<class Type>
void setBoundaryGradient(
    const volField<Type>& field, volField<gradientOf<Type>>& gradient);

} // namespace Foam::taylorGauss
