// SPDX-License-Identifier: GPL-3.0-or-later
//
// A field on which the schemes are compared, with what counts as right.

#pragma once

#include "comparisonSettings.H"
#include "foamCompatibility.H"

#include <optional>
#include <variant>

namespace Foam::taylorGauss
{

template<class Type>
struct testFieldOf
{
    string name;

    //- What its errors mean, for the table's heading
    string meaning;

    tmp<volField<Type>> field;
    Field<gradientOf<Type>> expected;
    boolList leftOut;

    //- What errors are fractions of, unless they are absolute
    std::optional<scalarField> scale;
};

using testField = std::variant<testFieldOf<scalar>, testFieldOf<vector>>;

//- A field with fixed values at the centres of its boundary faces. This and the
//  functions below are collective.
tmp<volScalarField> exactField(
    const fvMesh& mesh,
    const scalarField& cellValues,
    const std::function<scalarField(const fvPatch&)>& patchValues);

//- The field named "linear" or "curved"
testField builtInField(const fvMesh& mesh, const string& name);

testField formulaField(const fvMesh& mesh, const formula& given);

//- Add one of the case's fields to a list, to be judged by its stored gradient
//  or by the reference scheme. It is left out if only other times have it.
void addCaseField(
    const fvMesh& mesh,
    const string& name,
    const comparisonSettings& settings,
    std::vector<testField>& fields);

} // namespace Foam::taylorGauss
