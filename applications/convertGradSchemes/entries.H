// SPDX-License-Identifier: GPL-3.0-or-later
//
// The entries of a dictionary as plain text, with every macro expanded.

#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

namespace Foam::taylorGauss::convert
{

//- An entry's tokens, each as it would be typed
using tokens = std::vector<std::string>;

std::string join(const tokens& value);

tokens operator+(tokens first, const tokens& second);

//- At most so many tokens, from this place on
tokens slice(const tokens& value, std::size_t start, std::size_t count);

std::string unquoted(const std::string& token);

bool namesOurFaceScheme(const tokens& value);

bool isNumber(const std::string& token);

bool isOneOf(const std::string& token, const tokens& choices);

struct textEntry
{
    //- As it would be typed: a regular expression has its quotes
    std::string key;

    tokens value;

    bool isPattern() const { return key.front() == '"'; }

    bool operator==(const textEntry& other) const
    {
        return key == other.key && value == other.value;
    }
};

//- A new entry, with the value that its key inherits from another
textEntry inheritedAs(const std::string& key, const textEntry& source);

//- A dictionary such as gradSchemes, in the order of the file
using section = std::vector<textEntry>;

//- The entry that has this very key, or null
const textEntry* findKey(const section& entries, const std::string& key);

//- Replace an entry where it stands, or add it at the end, as OpenFOAM does
void setEntry(section& entries, const std::string& key, const tokens& value);

//- The part of a file that the conversion looks at
struct settings
{
    //- The sub-dictionary that holds the sections, if fvSchemes selects one
    std::string selected;

    //- By name. Entries at the top of the file have the name "".
    std::map<std::string, section> sections;

    //- The sections that the file lacks. They hold what OpenFOAM then assumes.
    std::set<std::string> absent;

    //- Empty if there is no such entry
    tokens
    valueOf(const std::string& sectionName, const std::string& key) const;
};

//- Whether every lookup gives the same result in both
bool areEquivalent(const settings& a, const settings& b);

//- The text that turns one into the other when it is appended to the file
std::string overridingText(const settings& from, const settings& to);

} // namespace Foam::taylorGauss::convert
