// SPDX-License-Identifier: GPL-3.0-or-later

#include "schemeTable.H"

#include "error.H"

#include <map>

namespace Foam::taylorGauss
{

namespace
{

//- Schemes register while libraries load, so it is made on first use
std::map<std::string, schemeDefinition>& definitions()
{
    static std::map<std::string, schemeDefinition> table;
    return table;
}

} // namespace

schemeTableEntry::schemeTableEntry(
    const word& name, const schemeDefinition& definition)
    : name_(name)
{
    if (!definitions().emplace(name, definition).second)
    {
        FatalErrorInFunction << "Two gradient schemes are named '" << name
                             << "'. Give the new one another name."
                             << exit(FatalError);
    }
}

schemeTableEntry::~schemeTableEntry()
{
    definitions().erase(name_);
}

const schemeDefinition* findScheme(const std::string& name)
{
    const auto found = definitions().find(name);
    return found == definitions().end() ? nullptr : &found->second;
}

std::string schemeNames()
{
    std::string names;
    for (const auto& scheme : definitions())
    {
        names += (names.empty() ? "" : ", ") + scheme.first;
    }
    return names;
}

} // namespace Foam::taylorGauss
