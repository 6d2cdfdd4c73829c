// SPDX-License-Identifier: GPL-3.0-or-later

#include "functionEntries.H"

#include "OStringStream.H"
#include "foamCompatibility.H"
#include "problems.H"
#include "wordRe.H"

#include <algorithm>

namespace Foam::taylorGauss
{

namespace
{

void addOnce(DynamicList<string>& names, const string& name)
{
    if (std::find(names.begin(), names.end(), name) == names.end())
    {
        names.append(name);
    }
}

List<token> readList(ITstream& tokens)
{
    List<token> items;
    tokens >> items;
    if (tokens.tokenIndex() < tokens.size())
    {
        refuse(
            "Found '" + entryText(tokens) +
            "' where one list of names should be.");
    }
    return items;
}

} // namespace

string entryText(const UList<token>& tokens)
{
    OStringStream spaced;
    spaced.precision(std::numeric_limits<scalar>::digits10);
    const char* gap = "";
    for (const token& item : tokens)
    {
        spaced << std::exchange(gap, " ") << item;
    }
    return string(spaced.str()).replaceAll("( ", "(").replaceAll(" )", ")");
}

DynamicList<string> readNames(
    const dictionary& dict, const word& key, const UList<string>& otherwise)
{
    if (!dict.found(key))
    {
        return DynamicList<string>(otherwise);
    }

    ITstream& tokens = dict.lookup(key);
    const List<token> items =
        tokens.size() == 1 ? List<token>(1, tokens[0]) : readList(tokens);

    DynamicList<string> names;
    for (const token& item : items)
    {
        if (!item.isWord() && !item.isString())
        {
            refuse(
                "Found '" + entryText(List<token>(1, item)) + "' in '" + key +
                "', which takes a list of names. Put a name with spaces in "
                "double quotes.");
        }
        addOnce(names, textIn(item));
    }
    return names;
}

DynamicList<string> readFieldNames(const dictionary& dict)
{
    DynamicList<string> names = readNames(dict, "fields", {});
    for (const string& name : readNames(dict, "field", {}))
    {
        addOnce(names, name);
    }
    return names;
}

string readScheme(const dictionary& dict, const word& key)
{
    if (!dict.found(key))
    {
        return "quadraticLeastSquares";
    }
    const ITstream& tokens = dict.lookup(key);
    return tokens.size() == 1 && tokens[0].isString() ? tokens[0].stringToken()
                                                      : entryText(tokens);
}

void warnOfUnknownKeys(
    const dictionary& dict,
    const std::string& owner,
    const std::vector<std::string>& known,
    const bool isFunctionObject)
{
    // What OpenFOAM itself reads, or adds for arguments on the command line
    const wordRe general = patternIn(token(string(
        "type|libs|functionObjectLibs|field|objects|region|enabled|log|errors|"
        "controlMode|useNamePrefix|deltaTCoeff|nStepsToStartTimeChange|"
        "(time|trigger)(Start|End)|(execute|write|output)(Control|Interval)|"
        "executeAtStart|(start|end)Time|(execute|write)(Times|Frequencies)|"
        "funcName")));

    std::string accepted;
    for (const std::string& key : known)
    {
        accepted += (accepted.empty() ? "" : ", ") + key;
    }
    for (const word& key : dict.toc())
    {
        if (std::find(known.begin(), known.end(), key) == known.end() &&
            !(isFunctionObject && general.match(key)))
        {
            IOWarningInFunction(dict) << "Ignoring the unknown entry '" << key
                                      << "'. " << owner.c_str() << " takes "
                                      << accepted.c_str() << '.' << endl;
        }
    }
}

} // namespace Foam::taylorGauss
