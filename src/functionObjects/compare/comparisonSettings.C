// SPDX-License-Identifier: GPL-3.0-or-later

#include "comparisonSettings.H"

#include "functionEntries.H"
#include "schemeTrial.H"

namespace Foam::taylorGauss
{

namespace
{

constexpr std::array defaultRows{
    "Gauss linear",
    "leastSquares",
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
         "writeFields"},
        true);
    schemes = readNames(dict, "schemes", {});
    testFields =
        readNames(dict, "testFields", List<string>{"linear", "curved"});
    formulas = readFormulas(dict);
    fields = readFieldNames(dict);
    reference = readScheme(dict, "reference");
    writeFields = dict.getOrDefault("writeFields", false);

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
        if (names.find(names[i]) != i)
        {
            refuse(
                "The name '" + names[i] +
                "' stands in more than one of 'testFields', 'formulas' and "
                "'fields'.");
        }
    }
}

DynamicList<string> comparisonSettings::rows(const fvMesh& mesh) const
{
    if (schemes.size())
    {
        return schemes;
    }

    DynamicList<string> all = schemesOfCase(mesh);
    for (const char* scheme : defaultRows)
    {
        all.push_uniq(scheme);
    }
    return all;
}

DynamicList<string> schemesOfCase(const fvMesh& mesh)
{
    DynamicList<string> schemes;
    for (const entry& item : mesh.gradSchemes())
    {
        if (item.isStream() && entryText(item.stream()) != "none")
        {
            schemes.push_uniq(entryText(item.stream()));
        }
    }
    return schemes;
}

} // namespace Foam::taylorGauss
