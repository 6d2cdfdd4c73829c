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
Field<gradientOf<Type>>
referenceOf(const volField<Type>& field, const string& scheme)
{
    const trialResult<Type> trial = tryScheme(scheme, field);
    if (!trial.obstacle.empty())
    {
        refuse(
            "The reference scheme '" + scheme + "' cannot run on the field '" +
            field.name() + "': " + trial.obstacle);
    }
    if (!isFiniteEverywhere(
            scalarField(magSqr(trial.gradient().primitiveField()))))
    {
        refuse(
            "The square of the gradient of '" + field.name() +
            "' is not finite everywhere: its values are too large.");
    }
    return trial.gradient().primitiveField();
}

template<class Type>
std::optional<testField> withExpected(
    const string& name,
    tmp<volField<Type>> field,
    const comparisonSettings& settings)
{
    const auto against = [&](const string& source, const auto& expected)
    {
        return testField(
            testFieldOf<Type>{
                name, "difference from " + source, std::move(field), expected,
                boolList(expected.size(), false), std::nullopt});
    };
    const auto stored = settings.exactGradients.find(name);
    if (stored == settings.exactGradients.end())
    {
        return against(
            settings.reference, referenceOf(field(), settings.reference));
    }

    const auto found = findCaseField(field().mesh(), stored->second);
    using gradientField = volField<gradientOf<Type>>;
    if (found && !std::holds_alternative<tmp<gradientField>>(*found))
    {
        refuse(
            "The field '" + stored->second + "' cannot be the gradient of '" +
            name + "', as it is no " + gradientField::typeName + '.');
    }
    return found ? std::optional(against(
                       stored->second,
                       std::get<tmp<gradientField>>(*found)().primitiveField()))
                 : std::nullopt;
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
