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
    const auto gradient = gradientOrRefusal(
        "reference scheme", scheme, field, "compareGradSchemes:grad");
    if (!isFiniteEverywhere(scalarField(magSqr(gradient().primitiveField()))))
    {
        refuse(
            "The square of the gradient of '" + field.name() +
            "' is not finite everywhere: its values are too large.");
    }
    return gradient().primitiveField();
}

template<class Type>
void addWithExpected(
    const string& name,
    tmp<volField<Type>>& field,
    const comparisonSettings& settings,
    std::vector<testField>& fields)
{
    const auto add = [&](const string& source, const auto& expected)
    {
        fields.emplace_back(
            testFieldOf<Type>{
                name, "difference from " + source, std::move(field), expected,
                boolList(expected.size(), false), std::nullopt});
    };
    const auto stored = settings.exactGradients.find(name);
    if (stored == settings.exactGradients.end())
    {
        add(settings.reference, referenceOf(field(), settings.reference));
    }
    else if (const auto found = findCaseField(field().mesh(), stored->second))
    {
        using gradientField = volField<gradientOf<Type>>;
        if (!std::holds_alternative<tmp<gradientField>>(*found))
        {
            refuse(
                "The field '" + stored->second +
                "' cannot be the gradient of '" + name + "', as it is no " +
                gradientField::typeName + '.');
        }
        add(stored->second,
            std::get<tmp<gradientField>>(*found)().primitiveField());
    }
}

} // namespace

void addCaseField(
    const fvMesh& mesh,
    const string& name,
    const comparisonSettings& settings,
    std::vector<testField>& fields)
{
    std::optional<anyField> found = findCaseField(mesh, name);
    anyField* const any = found ? &*found : nullptr;
    if (auto* scalars = std::get_if<tmp<volScalarField>>(any))
    {
        addWithExpected(name, *scalars, settings, fields);
    }
    else if (auto* vectors = std::get_if<tmp<volVectorField>>(any))
    {
        addWithExpected(name, *vectors, settings, fields);
    }
    else if (any)
    {
        refuse(
            "The field '" + name +
            "' is a tensor. Schemes can be compared on scalars and vectors.");
    }
}

} // namespace Foam::taylorGauss
