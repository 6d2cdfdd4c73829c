// SPDX-License-Identifier: GPL-3.0-or-later

#include "entries.H"

#include <algorithm>
#include <cstdlib>

namespace Foam::taylorGauss::convert
{

bool startsWith(const std::string& text, const std::string& start)
{
    return text.compare(0, start.size(), start) == 0;
}

bool endsWith(const std::string& text, const std::string& end)
{
    return text.size() >= end.size() &&
           text.compare(text.size() - end.size(), npos, end) == 0;
}

bool contains(const std::string& text, const std::string& part)
{
    return text.find(part) != npos;
}

std::string lineEnding(const std::string& text, const std::size_t place)
{
    const std::size_t end = std::min(text.find('\n', place), text.rfind('\n'));
    return end != npos && end > 0 && text[end - 1] == '\r' ? "\r\n" : "\n";
}

std::string pathOf(const std::string& scope, const std::string& name)
{
    return scope.empty() || name.empty() ? scope + name : scope + '/' + name;
}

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
                name, {"taylorCorrected", "taylorDamped", "taylorHydrostatic",
                       "taylorLinear", "taylorSkew", "taylorFlux"});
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
    return {
        key, source.value, source.parent.empty() ? source.key : source.parent};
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

const textEntry* settings::find(const entryName& name) const
{
    const auto found = sections.find(name.sectionName);
    return found == sections.end() ? nullptr : findKey(found->second, name.key);
}

tokens
settings::valueOf(const std::string& sectionName, const std::string& key) const
{
    const textEntry* e = find({sectionName, key});
    return e ? e->value : tokens{};
}

std::vector<entryName> settings::names() const
{
    std::vector<entryName> all;
    for (const auto& [name, entries] : sections)
    {
        for (const textEntry& e : entries)
        {
            all.push_back({name, e.key});
        }
    }
    return all;
}

std::vector<entryName> differences(const settings& a, const settings& b)
{
    std::vector<entryName> found;
    for (const entryName& name : b.names())
    {
        if (!a.find(name) || a.find(name)->value != b.find(name)->value)
        {
            found.push_back(name);
        }
    }
    for (const entryName& name : a.names())
    {
        if (!b.find(name))
        {
            found.push_back(name);
        }
    }
    return found;
}

} // namespace Foam::taylorGauss::convert
