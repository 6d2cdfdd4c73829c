// SPDX-License-Identifier: GPL-3.0-or-later

#include "comparison.H"

#include "Time.H"
#include "noiseProbe.H"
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
        problems.attempt([&] { addCaseField(mesh, name, settings, fields); });
    }
    return fields;
}

//- Writes cell fields named <kind>_<field>_<scheme>
struct cellFieldWriter
{
    const fvMesh& mesh;
    const outputNames& names;
    problemList& problems;

    void operator()(
        const std::string& kind,
        const string& field,
        const string& scheme,
        const scalarField& values) const
    {
        std::string name = kind + '_' + field + '_' + scheme;
        std::replace_if(
            name.begin(), name.end(), [](const unsigned char c)
            { return !std::isalnum(c) && c != '-' && c != '.'; }, '_');

        auto output = newField<volScalarField>(
            mesh, names.ofField(name, field + '\n' + scheme), dimless);
        output.ref().primitiveFieldRef() = values;
        for (fvPatchScalarField& patch : output.ref().boundaryFieldRef())
        {
            patch == patch.patchInternalField();
        }
        problems.attempt([&] { writeOrRefuse(output()); });
    }
};

template<class Type>
scalar relativeError(const testFieldOf<Type>& tested, const scalarField& error)
{
    const scalarField& volumes = tested.field().mesh().cellVolumes();

    // Integrate the error, the gradient, and the round-off in the gradient
    vector integrals(Zero);
    forAll(error, celli)
    {
        if (!tested.leftOut[celli])
        {
            const scalar roundOff = 100 * SMALL * mag(tested.field()[celli]) /
                                    std::cbrt(volumes[celli]);
            integrals +=
                volumes[celli] *
                vector(error[celli], mag(tested.expected[celli]), roundOff);
        }
    }
    reduce(integrals, sumOp<vector>());
    return integrals[1] > integrals[2] ? integrals[0] / integrals[1] : -1;
}

template<class Type>
schemeResult measure(
    const schemeFacts& scheme,
    const testFieldOf<Type>& tested,
    const cellFieldWriter* write)
{
    const fvMesh& mesh = tested.field().mesh();
    const trialResult<Type> trial =
        tryScheme(scheme.text, tested.field(), "compareGradSchemes:grad", true);
    schemeResult result;
    result.scheme = scheme;
    if (!trial.obstacle.empty())
    {
        result.note = "cannot run on this mesh: " + trial.obstacle;
        return result;
    }
    result.secondsPerCall = trial.secondsPerCall;

    // An error too large to square shows as inf
    scalarField error(mag(trial.gradient().primitiveField() - tested.expected));
    result.relative = relativeError(tested, error);
    if (tested.scale)
    {
        error /= *tested.scale;
    }
    forAll(error, celli)
    {
        error[celli] = tested.leftOut[celli] ? 0 : error[celli];
    }
    if (write)
    {
        (*write)("gradError", tested.name, scheme.text, error);
        if (!scheme.member.empty())
        {
            // docs/comparing.md lists the rules by their numbers.
            const List<cellRule> rules =
                gradOperator<Type>(scheme.member, tested.field()).rules();
            scalarField numbers(rules.size());
            std::transform(
                rules.begin(), rules.end(), numbers.begin(),
                [](const cellRule rule) { return scalar(rule); });
            (*write)("gradRule", tested.name, scheme.text, numbers);
        }
    }

    result.errors = statisticsOf(mesh, error, tested.leftOut);
    if (result.errors.nCells == 0)
    {
        result.note = "no cells are left to measure";
    }
    return result;
}

} // namespace

std::vector<fieldResults> compare(
    const fvMesh& mesh,
    const comparisonSettings& settings,
    const outputNames& names,
    problemList& problems)
{
    const std::vector<testField> fields =
        testFieldsOf(mesh, settings, problems);

    const cellFieldWriter writer{mesh, names, problems};

    std::vector<fieldResults> results(fields.size());
    if (fields.empty())
    {
        return results;
    }

    noiseProbe probe(mesh);
    for (const schemeFacts& scheme : settings.rows(mesh))
    {
        const coefficientScope coefficients(mesh);
        const errorStatistics noise = probe.amplificationBy(scheme.text);
        for (std::size_t i = 0; i < fields.size(); ++i)
        {
            std::visit(
                [&](const auto& tested)
                {
                    results[i].field = tested.name;
                    results[i].meaning = tested.meaning;
                    results[i].isAbsolute = !tested.scale;
                    results[i].rows.push_back(measure(
                        scheme, tested,
                        settings.writeFields ? &writer : nullptr));
                },
                fields[i]);
            results[i].rows.back().noise = noise;
        }
    }
    return results;
}

errorStatistics linearErrorsOf(const fvMesh& mesh, const string& scheme)
{
    const coefficientScope coefficients(mesh);
    const testField linear = builtInField(mesh, "linear");
    return measure(
               factsOf(scheme, mesh), std::get<testFieldOf<scalar>>(linear),
               nullptr)
        .errors;
}

} // namespace Foam::taylorGauss
