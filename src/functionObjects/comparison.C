// SPDX-License-Identifier: GPL-3.0-or-later

#include "comparison.H"

#include "Time.H"
#include "extrapolatedCalculatedFvPatchField.H"
#include "schemeTrial.H"
#include "sigFpe.H"
#include "subject.H"

namespace Foam::taylorGauss
{

namespace
{

std::vector<subject>
subjectsOf(const fvMesh& mesh, const comparisonSettings& settings)
{
    const coefficientScope referenceCoefficients(mesh);

    std::vector<subject> subjects;
    for (const string& name : settings.testFields)
    {
        subjects.push_back(builtInSubject(mesh, name));
    }
    for (const formula& given : settings.formulas)
    {
        subjects.push_back(formulaSubject(mesh, given));
    }
    for (const string& name : settings.fields)
    {
        subjects.push_back(caseSubject(mesh, name, settings.reference));
    }
    return subjects;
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
    const string& scheme, const subjectOf<Type>& subject, const bool writeField)
{
    const fvMesh& mesh = subject.field().mesh();
    const trialResult<Type> trial = tryScheme(scheme, subject.field());
    if (!trial.obstacle.empty())
    {
        return {scheme, {}, 0, "cannot run on this mesh: " + trial.obstacle};
    }

    // An error too large to square shows as inf
    const sigFpe::ignore untrapped;
    scalarField error(mag(trial.gradient - subject.expected));
    if (subject.isRelative)
    {
        error /= mag(subject.expected);
    }
    for (const label celli : subject.leftOut)
    {
        error[celli] = 0;
    }
    if (writeField)
    {
        writeErrorField(
            mesh, "gradError_" + subject.name + '_' + scheme, error);
    }

    const errorStatistics errors = statisticsOf(mesh, error, subject.leftOut);
    return {
        scheme, errors, trial.secondsPerCall,
        errors.nCells ? "" : "no cells are left to measure"};
}

} // namespace

std::vector<fieldResults>
compare(const fvMesh& mesh, const comparisonSettings& settings)
{
    const addressingScope addressing(mesh);
    const std::vector<subject> subjects = subjectsOf(mesh, settings);

    std::vector<fieldResults> results(subjects.size());
    for (const string& scheme : settings.rows(mesh))
    {
        const coefficientScope coefficients(mesh);
        for (std::size_t i = 0; i < subjects.size(); ++i)
        {
            std::visit(
                [&](const auto& subject)
                {
                    results[i].field = subject.name;
                    results[i].meaning = subject.meaning;
                    results[i].rows.push_back(
                        measure(scheme, subject, settings.writeFields));
                },
                subjects[i]);
        }
    }
    return results;
}

} // namespace Foam::taylorGauss
