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

constexpr auto npos = std::string::npos;

inline const std::string whitespace = " \t\r\n\f\v";

bool startsWith(const std::string& text, const std::string& start);

bool endsWith(const std::string& text, const std::string& end);

bool contains(const std::string& text, const std::string& part);

//- That of the line at this place, or else of the line before
std::string lineEnding(const std::string& text, std::size_t place);

//- Two names with a slash between them, unless one is empty
std::string pathOf(const std::string& scope, const std::string& name);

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

    //- For a new entry, the key of the one that it has inherited from so far
    std::string parent = {};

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

struct entryName
{
    std::string sectionName;
    std::string key;

    std::string path() const { return pathOf(sectionName, key); }

    bool operator<(const entryName& other) const
    {
        return path() < other.path();
    }
};

//- The part of a file that the conversion looks at
struct settings
{
    //- The sub-dictionary that holds the sections, if fvSchemes selects one
    std::string selected;

    //- By name. Entries at the top of the file have the name "".
    std::map<std::string, section> sections;

    //- The sections that the file lacks. They hold what OpenFOAM then assumes.
    std::set<std::string> absent;

    //- Null if there is no such entry
    const textEntry* find(const entryName& name) const;

    //- Empty if there is no such entry
    tokens
    valueOf(const std::string& sectionName, const std::string& key) const;

    std::vector<entryName> names() const;
};

//- The entries that only one of the two has, or that have different values
std::vector<entryName> differences(const settings& a, const settings& b);

} // namespace Foam::taylorGauss::convert
