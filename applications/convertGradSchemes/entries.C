// SPDX-License-Identifier: GPL-3.0-or-later
//
// Compares sets of entries, and writes their difference as dictionary text.

#include "entries.H"

#include <algorithm>
#include <cstdlib>

namespace Foam::taylorGauss::convert
{

namespace
{

// Order matters among patterns alone: the last one that matches wins
section inLookupOrder(section entries)
{
    const auto patterns = std::stable_partition(
        entries.begin(), entries.end(),
        [](const textEntry& e) { return !e.isPattern(); });
    std::sort(
        entries.begin(), patterns,
        [](const textEntry& a, const textEntry& b) { return a.key < b.key; });
    return entries;
}

section overrides(const section& from, const section& to)
{
    section result;
    bool followsPattern = false;
    for (const textEntry& e : to)
    {
        const textEntry* old = findKey(from, e.key);

        // A restated pattern would shadow the narrower ones that followed it,
        // so those are restated too, whether or not they change
        if (!old || old->value != e.value || (followsPattern && e.isPattern()))
        {
            result.push_back(e);
            followsPattern = followsPattern || e.isPattern();
        }
    }
    return result;
}

//- A line for each entry, with the values in a column
std::string entryLines(const section& entries)
{
    std::size_t width = 0;
    for (const textEntry& e : entries)
    {
        width = std::max(width, e.key.size());
    }

    std::string text;
    for (const textEntry& e : entries)
    {
        text += e.key + std::string(width + 2 - e.key.size(), ' ') +
                join(e.value) + ";\n";
    }
    return text;
}

std::string inSubDictionary(const std::string& name, const std::string& lines)
{
    if (name.empty() || lines.empty())
    {
        return lines;
    }

    std::string text = name + "\n{\n";
    for (const char c : lines)
    {
        text += text.back() == '\n' ? "    " : "";
        text += c;
    }
    return text + "}\n";
}

} // namespace

std::string join(const tokens& value)
{
    std::string text;
    const std::string* previous = nullptr;
    for (const std::string& token : value)
    {
        text += !previous || *previous == "(" || token == ")" ? "" : " ";
        text += token;
        previous = &token;
    }
    return text;
}

tokens operator+(tokens first, const tokens& second)
{
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

tokens slice(const tokens& value, std::size_t start, std::size_t count)
{
    start = std::min(start, value.size());
    count = std::min(count, value.size() - start);
    return {value.data() + start, value.data() + start + count};
}

std::string unquoted(const std::string& token)
{
    return token.size() > 1 && token.front() == '"'
               ? token.substr(1, token.size() - 2)
               : token;
}

bool namesOurFaceScheme(const tokens& value)
{
    return std::any_of(
        value.begin(), value.end(),
        [](const std::string& name)
        {
            return isOneOf(
                name, {"taylorCorrected", "taylorLinear", "taylorFlux"});
        });
}

bool isNumber(const std::string& token)
{
    char* end = nullptr;
    std::strtod(token.c_str(), &end);
    return !token.empty() && *end == '\0';
}

bool isOneOf(const std::string& token, const tokens& choices)
{
    return std::find(choices.begin(), choices.end(), token) != choices.end();
}

textEntry inheritedAs(const std::string& key, const textEntry& source)
{
    return {key, source.value};
}

const textEntry* findKey(const section& entries, const std::string& key)
{
    for (const textEntry& e : entries)
    {
        if (e.key == key)
        {
            return &e;
        }
    }
    return nullptr;
}

void setEntry(section& entries, const std::string& key, const tokens& value)
{
    for (textEntry& e : entries)
    {
        if (e.key == key)
        {
            e.value = value;
            return;
        }
    }
    entries.push_back({key, value});
}

tokens
settings::valueOf(const std::string& sectionName, const std::string& key) const
{
    const auto found = sections.find(sectionName);
    const textEntry* e =
        found == sections.end() ? nullptr : findKey(found->second, key);
    return e ? e->value : tokens{};
}

bool areEquivalent(const settings& a, const settings& b)
{
    return std::equal(
        a.sections.begin(), a.sections.end(), b.sections.begin(),
        b.sections.end(),
        [](const auto& x, const auto& y)
        {
            return x.first == y.first &&
                   inLookupOrder(x.second) == inLookupOrder(y.second);
        });
}

std::string overridingText(const settings& from, const settings& to)
{
    std::string text;
    for (const auto& [name, entries] : to.sections)
    {
        section changed = overrides(from.sections.at(name), entries);

        // Writing an absent section ends the default that OpenFOAM gave it
        if (!changed.empty() && from.absent.count(name))
        {
            changed = entries;
        }
        text += inSubDictionary(name, entryLines(changed));
    }
    return inSubDictionary(to.selected, text);
}

} // namespace Foam::taylorGauss::convert
