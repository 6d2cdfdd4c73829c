// SPDX-License-Identifier: GPL-3.0-or-later
//
// The case's own fields, whose gradient a reference scheme gives.

#include "caseFields.H"
#include "schemeTrial.H"
#include "testField.H"

namespace Foam::taylorGauss
{

namespace
{

template<class Type>
testField withReference(
    const string& name, tmp<volField<Type>> field, const string& reference)
{
    const trialResult<Type> trial = tryScheme(reference, field());
    if (!trial.obstacle.empty())
    {
        refuse(
            "The reference scheme '" + reference +
            "' cannot run on the field '" + name + "': " + trial.obstacle);
    }
    return testFieldOf<Type>{
        name,
        "difference from " + reference,
        std::move(field),
        trial.gradient().primitiveField(),
        boolList(trial.gradient().size(), false),
        std::nullopt};
}

} // namespace

std::optional<testField>
caseField(const fvMesh& mesh, const string& name, const string& reference)
{
    std::optional<anyField> found = findCaseField(mesh, name);
    if (!found)
    {
        return {};
    }
    if (auto* field = std::get_if<tmp<volScalarField>>(&*found))
    {
        return withReference<scalar>(name, std::move(*field), reference);
    }
    if (auto* field = std::get_if<tmp<volVectorField>>(&*found))
    {
        return withReference<vector>(name, std::move(*field), reference);
    }
    refuse(
        "The field '" + name +
        "' is a tensor. Schemes can be compared on scalars and vectors.");
}

} // namespace Foam::taylorGauss
