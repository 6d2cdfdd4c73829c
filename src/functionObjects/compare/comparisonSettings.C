// SPDX-License-Identifier: GPL-3.0-or-later

#include "comparisonSettings.H"

#include "entryReader.H"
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

//- A list of words or strings. A single one needs no brackets.
DynamicList<string> readNames(
    const dictionary& dict, const word& key, const UList<string>& otherwise)
{
    if (!dict.found(key))
    {
        return DynamicList<string>(otherwise);
    }

    ITstream& tokens = dict.lookup(key);
    const List<token> items = tokens.size() == 1 ? List<token>(1, tokens[0])
                                                 : dict.get<List<token>>(key);

    DynamicList<string> names;
    for (const token& item : items)
    {
        if (!item.isStringType())
        {
            refuse(
                "Found " + quoted(item) + " in '" + key +
                "', which takes a list of names. Put a name with spaces in "
                "double quotes.");
        }
        names.push_uniq(item.stringToken());
    }
    return names;
}

std::vector<formula> readFormulas(const dictionary& dict)
{
    std::vector<formula> formulas;
    for (const entry& item : dict.subOrEmptyDict(
             "formulas", keyType::LITERAL, dict.found("formulas")))
    {
        const dictionary& parts = item.dict();
        formulas.push_back(
            {word(item.keyword(), false),
             expressions::exprString("value", parts),
             expressions::exprString("gradient", parts),
             parts.getOrDefault("allCells", false)});
    }
    return formulas;
}

//- Only a warning, as such a key may be there for a macro to use
void warnOfUnknownKeys(const dictionary& dict)
{
    const wordList ours{"schemes", "testFields", "formulas",
                        "fields",  "reference",  "writeFields"};
    const wordRe general(
        "type|libs|field|region|enabled|log|errors|controlMode|useNamePrefix|("
        "time|trigger)(Start|End)|(execute|write)(Control|Interval)",
        wordRe::REGEX);

    for (const word& key : dict.toc())
    {
        if (!ours.found(key) && !general.match(key))
        {
            IOWarningInFunction(dict)
                << "Ignoring the unknown entry '" << key
                << "'. compareGradSchemes takes " << joined(ours, ", ").c_str()
                << '.' << endl;
        }
    }
}

string readReference(const dictionary& dict)
{
    if (!dict.found("reference"))
    {
        return "quadraticLeastSquares";
    }
    const ITstream& tokens = dict.lookup("reference");
    return tokens.size() == 1 && tokens[0].isStringType()
               ? tokens[0].stringToken()
               : string(textOf(tokens));
}

} // namespace

void refuse(const std::string& problem)
{
    const errorsThrow exiting(false);
    FatalIOErrorInFunction(std::string("compareGradSchemes"))
        << problem.c_str() << nl << exit(FatalIOError);
    std::abort();
}

comparisonSettings::comparisonSettings(
    const dictionary& dict, const fvMesh& mesh)
{
    const errorsThrow exiting(false);

    warnOfUnknownKeys(dict);
    schemes = readNames(dict, "schemes", {});
    testFields =
        readNames(dict, "testFields", List<string>{"linear", "curved"});
    formulas = readFormulas(dict);
    fields = readNames(dict, "fields", readNames(dict, "field", {}));
    reference = readReference(dict);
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
        if (item.isStream() && textOf(item.stream()) != "none")
        {
            schemes.push_uniq(textOf(item.stream()));
        }
    }
    return schemes;
}

} // namespace Foam::taylorGauss
