// SPDX-License-Identifier: GPL-3.0-or-later

#include "functionEntries.H"

#include "problems.H"
#include "wordRe.H"

namespace Foam::taylorGauss
{

namespace
{

void addOnce(DynamicList<string>& names, const string& name)
{
    if (!contains(names, name))
    {
        names.append(name);
    }
}

} // namespace

DynamicList<string> readNames(
    const dictionary& dict, const word& key, const UList<string>& otherwise)
{
    if (!dict.found(key))
    {
        return DynamicList<string>(otherwise);
    }

    ITstream& tokens = dict.lookup(key);
    const bool isList = tokens.size() != 1;
    const List<token> items = isList
                                  ? List<token>(static_cast<Istream&>(tokens))
                                  : List<token>(1, tokens[0]);
    if (isList && tokens.tokenIndex() < tokens.size())
    {
        refuse(
            "Found '" + textOf(tokens) +
            "' where one list of names should be.");
    }

    DynamicList<string> names;
    for (const token& item : items)
    {
        if (!isText(item))
        {
            refuse(
                "Found " + quoted(item) + " in '" + key +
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
                                                      : string(textOf(tokens));
}

void warnOfUnknownKeys(
    const dictionary& dict,
    const std::string& owner,
    const wordList& known,
    const bool isFunctionObject)
{
    // What OpenFOAM itself reads, or adds for arguments on the command line
    const wordRe general = patternIn(token(string(
        "type|libs|functionObjectLibs|field|objects|region|enabled|log|errors|"
        "controlMode|useNamePrefix|deltaTCoeff|nStepsToStartTimeChange|"
        "(time|trigger)(Start|End)|(execute|write|output)(Control|Interval)|"
        "executeAtStart|(start|end)Time|(execute|write)(Times|Frequencies)|"
        "funcName")));

    for (const word& key : dict.toc())
    {
        if (!contains(known, key) && !(isFunctionObject && general.match(key)))
        {
            IOWarningInFunction(dict)
                << "Ignoring the unknown entry '" << key << "'. "
                << owner.c_str() << " takes " << joined(known, ", ").c_str()
                << '.' << endl;
        }
    }
}

} // namespace Foam::taylorGauss
