// SPDX-License-Identifier: GPL-3.0-or-later

#include "comparison.H"

#include "Time.H"
#include "extrapolatedCalculatedFvPatchField.H"
#include "schemeTrial.H"
#include "testField.H"

namespace Foam::taylorGauss
{

namespace
{

std::vector<testField> testFieldsOf(
    const fvMesh& mesh,
    const comparisonSettings& settings,
    problemList& problems)
{
    const coefficientScope referenceCoefficients(mesh);

    std::vector<testField> fields;
    for (const string& name : settings.testFields)
    {
        problems.attempt([&] { fields.push_back(builtInField(mesh, name)); });
    }
    for (const formula& given : settings.formulas)
    {
        problems.attempt([&] { fields.push_back(formulaField(mesh, given)); });
    }
    for (const string& name : settings.fields)
    {
        problems.attempt(
            [&]
            {
                if (auto field = caseField(mesh, name, settings.reference))
                {
                    fields.push_back(std::move(*field));
                }
            });
    }
    return fields;
}

void writeErrorField(
    const fvMesh& mesh, std::string name, const scalarField& error)
{
    std::replace_if(
        name.begin(), name.end(), [](const unsigned char c)
        { return !std::isalnum(c) && c != '-' && c != '.'; }, '_');

    volScalarField field(
        IOobject(
            name, mesh.time().timeName(), mesh, IOobject::NO_READ,
            IOobject::NO_WRITE, false),
        mesh, dimensionedScalar(dimless, Zero),
        extrapolatedCalculatedFvPatchField<scalar>::typeName);
    field.primitiveFieldRef() = error;
    for (fvPatchScalarField& patch : field.boundaryFieldRef())
    {
        patch == patch.patchInternalField();
    }
    field.write();
}

template<class Type>
schemeResult measure(
    const string& scheme,
    const testFieldOf<Type>& tested,
    const bool writeField)
{
    const fvMesh& mesh = tested.field().mesh();
    const trialResult<Type> trial =
        tryScheme(scheme, tested.field(), "compareGradSchemes:grad", true);
    if (!trial.obstacle.empty())
    {
        return {scheme, {}, 0, "cannot run on this mesh: " + trial.obstacle};
    }

    // An error too large to square shows as inf
    const trapsOff untrapped;
    scalarField error(mag(trial.gradient().primitiveField() - tested.expected));
    if (tested.isRelative)
    {
        error /= mag(tested.expected);
    }
    for (const label celli : tested.leftOut)
    {
        error[celli] = 0;
    }
    if (writeField)
    {
        writeErrorField(mesh, "gradError_" + tested.name + '_' + scheme, error);
    }

    const errorStatistics errors = statisticsOf(mesh, error, tested.leftOut);
    return {
        scheme, errors, trial.secondsPerCall,
        errors.nCells ? "" : "no cells are left to measure"};
}

} // namespace

std::vector<fieldResults> compare(
    const fvMesh& mesh,
    const comparisonSettings& settings,
    problemList& problems)
{
    const std::vector<testField> fields =
        testFieldsOf(mesh, settings, problems);

    std::vector<fieldResults> results(fields.size());
    for (const string& scheme : settings.rows(mesh))
    {
        const coefficientScope coefficients(mesh);
        for (std::size_t i = 0; i < fields.size(); ++i)
        {
            std::visit(
                [&](const auto& tested)
                {
                    results[i].field = tested.name;
                    results[i].meaning = tested.meaning;
                    results[i].rows.push_back(
                        measure(scheme, tested, settings.writeFields));
                },
                fields[i]);
        }
    }
    return results;
}

} // namespace Foam::taylorGauss
