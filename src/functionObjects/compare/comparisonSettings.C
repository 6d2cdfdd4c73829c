// SPDX-License-Identifier: GPL-3.0-or-later

#include "comparisonSettings.H"

#include "functionEntries.H"
#include "schemeTrial.H"

namespace Foam::taylorGauss
{

namespace
{

//- Scripts find rows of errors.csv by this text
constexpr std::array defaultRows{
    "Gauss linear",
    "leastSquares",
    "pointCellsLeastSquares",
    "cellLimited Gauss linear 1",
    "robustTaylorGauss",
    "conservativeTaylorGauss",
    "fastLimited robustTaylorGauss 1",
    "pointLimited robustTaylorGauss 1",
    "taylorGauss 1",
    "taylorGauss 2",
    "interpTaylorGauss 0",
    "balancedTaylorGauss 1",
    "weightedLeastSquares 1",
    "weightedLeastSquaresArea 0",
    "correctedGauss taylorGauss 1",
    "weightedLeastSquares 1 stencil points",
    "quadraticLeastSquares"};

} // namespace

comparisonSettings::comparisonSettings(
    const dictionary& dict, const fvMesh& mesh)
{
    warnOfUnknownKeys(
        dict, "compareGradSchemes",
        {"schemes", "testFields", "formulas", "fields", "reference",
         "exactGradients", "writeFields"},
        true);
    schemes = readNames(dict, "schemes", {});
    testFields =
        readNames(dict, "testFields", List<string>{"linear", "curved"});
    formulas = readFormulas(dict);
    fields = readFieldNames(dict);
    reference = readScheme(dict, "reference");
    writeFields = dict.lookupOrDefault("writeFields", false);

    if (dict.found("exactGradients"))
    {
        const dictionary& pairs = dict.subDict("exactGradients");
        for (const word& field : pairs.toc())
        {
            const auto gradient = readNames(pairs, field, {});
            if (gradient.size() != 1 || !contains(fields, field))
            {
                refuse(
                    "Found '" + field +
                    "' in 'exactGradients'. Each entry there is one of "
                    "'fields', and then the name of the field that holds its "
                    "gradient.");
            }
            exactGradients[field] = gradient[0];
        }
    }

    if (dict.found("schemes") && schemes.empty())
    {
        refuse(
            "The list 'schemes' is empty. Leave it out to get the default "
            "rows.");
    }
    for (const string& scheme : schemes)
    {
        checkSpelling(mesh, scheme);
    }
    checkSpelling(mesh, reference);

    DynamicList<string> names(testFields);
    names.append(fields);
    for (const formula& f : formulas)
    {
        names.append(f.name);
    }
    if (names.empty())
    {
        refuse(
            "There is nothing to measure: 'testFields', 'formulas' and "
            "'fields' are all empty.");
    }
    forAll(names, i)
    {
        if (std::count(names.begin(), names.end(), names[i]) > 1)
        {
            refuse(
                "The name '" + names[i] +
                "' stands in more than one of 'testFields', 'formulas' and "
                "'fields'.");
        }
    }
}

std::vector<schemeFacts> comparisonSettings::rows(const fvMesh& mesh) const
{
    std::vector<schemeFacts> all;
    for (const string& scheme : schemes)
    {
        all.push_back(factsOf(scheme, mesh));
    }
    if (!all.empty())
    {
        return all;
    }

    // The case's own come first, but a default row keeps its text
    all = schemesOfCase(mesh);
    for (const char* scheme : defaultRows)
    {
        const schemeFacts facts = factsOf(scheme, mesh);
        if (const schemeFacts* same = findSame(all, facts))
        {
            all[same - all.data()] = facts;
        }
        else
        {
            all.push_back(facts);
        }
    }
    return all;
}

} // namespace Foam::taylorGauss
