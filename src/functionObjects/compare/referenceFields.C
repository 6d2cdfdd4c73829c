// SPDX-License-Identifier: GPL-3.0-or-later
//
// The case's own fields, whose gradient another field or a reference scheme
// gives.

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
    if (!isFiniteEverywhere(
            scalarField(magSqr(trial.gradient().primitiveField()))))
    {
        refuse(
            "The square of the gradient of '" + name +
            "' is not finite everywhere: its values are too large.");
    }
    return testFieldOf<Type>{
        name,
        "difference from " + reference,
        std::move(field),
        trial.gradient().primitiveField(),
        boolList(trial.gradient().size(), false),
        std::nullopt};
}

template<class Type>
std::optional<testField> withExpected(
    const string& name,
    tmp<volField<Type>> field,
    const comparisonSettings& settings)
{
    const auto stored = settings.exactGradients.find(name);
    if (stored == settings.exactGradients.end())
    {
        return withReference<Type>(name, std::move(field), settings.reference);
    }

    const std::optional<anyField> found =
        findCaseField(field().mesh(), stored->second);
    if (!found)
    {
        return {};
    }
    using gradientField = volField<gradientOf<Type>>;
    const auto* gradient = std::get_if<tmp<gradientField>>(&*found);
    if (!gradient)
    {
        refuse(
            "The field '" + stored->second + "' cannot be the gradient of '" +
            name + "', as it is no " + gradientField::typeName + '.');
    }
    return testField(
        testFieldOf<Type>{
            name, "difference from " + stored->second, std::move(field),
            (*gradient)().primitiveField(),
            boolList((*gradient)().size(), false), std::nullopt});
}

} // namespace

std::optional<testField> caseField(
    const fvMesh& mesh, const string& name, const comparisonSettings& settings)
{
    std::optional<anyField> found = findCaseField(mesh, name);
    if (!found)
    {
        return {};
    }
    if (auto* field = std::get_if<tmp<volScalarField>>(&*found))
    {
        return withExpected<scalar>(name, std::move(*field), settings);
    }
    if (auto* field = std::get_if<tmp<volVectorField>>(&*found))
    {
        return withExpected<vector>(name, std::move(*field), settings);
    }
    refuse(
        "The field '" + name +
        "' is a tensor. Schemes can be compared on scalars and vectors.");
}

} // namespace Foam::taylorGauss
