// SPDX-License-Identifier: GPL-3.0-or-later
//
// The field that a scheme returns, and its boundary values.

#pragma once

#include "extrapolatedCalculatedFvPatchField.H"
#include "placement.H"

#include <array>

namespace Foam::taylorGauss
{

//- A field for a derivative of another, with its values left unfilled
template<class Result, class Type>
tmp<volField<Result>> newGradient(const volField<Type>& field, const word& name)
{
    tmp<volField<Result>> gradient(new volField<Result>(
        IOobject(name, field.instance(), field.mesh()), field.mesh(),
        field.dimensions() / dimLength,
        extrapolatedCalculatedFvPatchField<Result>::typeName));
    keepFromReuse(gradient);
    return gradient;
}

//- Evaluate those patches of such a field whose values do not simply come from
//  their cells: the coupled ones, symmetry planes and the like. Collective.
template<class Type, class Result>
void evaluateConstraints(
    const volField<Type>& field, volField<Result>& gradient)
{
    evaluateSome(
        gradient.boundaryFieldRef(),
        [&](const auto& patch)
        {
            return !isType<extrapolatedCalculatedFvPatchField<Result>>(patch) ||
                   field.boundaryField()[patch.patch().index()].coupled();
        });
}

//- Give the gradient of a scalar or a vector its boundary values: the cell's,
//  with the normal part taken from the field's snGrad(), and corrected for
//  where the placement puts the value. Collective.
template<class Type>
void setBoundaryGradient(
    const volField<Type>& field,
    const placement& placed,
    volField<gradientOf<Type>>& gradient);

//- The derivatives in x, y and z as fields, with such boundary values
template<class Type>
std::array<tmp<volField<Type>>, 3> partialFields(
    const volField<Type>& field,
    const placement& placed,
    const UList<gradientOf<Type>>& gradient);

} // namespace Foam::taylorGauss
