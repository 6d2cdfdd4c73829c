// SPDX-License-Identifier: GPL-3.0-or-later
//
// A statement is traced by putting marks between its items, and seeing where
// OpenFOAM's parser carries them. So every kind of macro, scope, #if and
// #inputMode is understood as a solver understands it.

#include "entrySource.H"

#include <algorithm>

namespace Foam::taylorGauss::convert
{

namespace
{

const std::string mark = "convertGradSchemesMark";

std::optional<std::vector<tokens>>
splitAtMarks(const tokens& value, const std::size_t nItems)
{
    std::vector<tokens> parts;
    auto place = std::find(value.begin(), value.end(), mark);
    while (place != value.end() && parts.size() < nItems)
    {
        const auto next = std::find(place + 1, value.end(), mark);
        parts.emplace_back(place + 1, next);
        place = next;
    }
    return place == value.end() ? std::nullopt : std::optional(parts);
}

} // namespace

entrySource::entrySource(
    const caseDictionary& dictionary,
    entryName name,
    placedStatement s,
    const std::size_t index)
    : dictionary_(&dictionary),
      name_(std::move(name)),
      index_(index),
      at(std::move(s))
{
    std::string& text = at.file->text;
    const std::string unmarked = text;
    for (auto item = at.value.rbegin(); item != at.value.rend(); ++item)
    {
        text.insert(item->end(), " " + mark + " ");
    }
    text.insert(at.key.end(), " " + mark + " ");
    const std::optional<settings> marked = dictionary.readIfPossible();
    text = unmarked;

    if (marked)
    {
        parts = splitAtMarks(
            marked->valueOf(name_.sectionName, name_.key), at.value.size());
    }
}

std::optional<entrySource> entrySource::lastAhead(
    const caseDictionary& dictionary,
    const entryName& name,
    const std::size_t index,
    const std::string& macro)
{
    const std::vector<placedStatement> all = dictionary.statements();
    for (std::size_t i = std::min(index, all.size()); i-- > 0;)
    {
        const std::string key = unquoted(all[i].key.text);
        const bool isNamed = macro.empty()
                                 ? endsWith('/' + key, '/' + unquoted(name.key))
                                 : contains(macro, key);
        if (all[i].isEntry() && isNamed)
        {
            entrySource source(dictionary, name, all[i], i);
            if (source.parts)
            {
                return source;
            }
        }
    }
    return {};
}

std::optional<entrySource>
entrySource::of(const caseDictionary& dictionary, const entryName& name)
{
    return lastAhead(dictionary, name, npos, "");
}

entrySource entrySource::again() const
{
    return {*dictionary_, name_, dictionary_->statements().at(index_), index_};
}

std::optional<entrySource>
entrySource::definitionOf(const std::size_t item) const
{
    // A second $ makes the name itself a variable, or begins a formula's.
    const std::string& macro = at.value[item].text;
    return macro[0] == '$' && macro.rfind('$') == 0
               ? lastAhead(*dictionary_, name_, index_, macro)
               : std::nullopt;
}

std::string entrySource::variableWordIn(const std::size_t item) const
{
    const tokens part = parts ? (*parts)[item] : tokens();
    if (!isExpanded(at.value[item].text) ||
        (part.size() == 1 && isNumber(part[0])))
    {
        return "";
    }

    const std::optional<entrySource> definition = definitionOf(item);
    std::string variable = definition ? "" : at.value[item].text;
    for (std::size_t i = 0;
         definition && variable.empty() && i < definition->at.value.size(); ++i)
    {
        variable = definition->variableWordIn(i);
    }
    return variable;
}

std::string entrySource::frozenBy(const std::size_t item) const
{
    if (!isExpanded(at.value[item].text))
    {
        return "";
    }

    const std::optional<entrySource> definition = definitionOf(item);
    if (!definition || definition->at.isConditional)
    {
        return at.value[item].text + (definition ? ", which an #if sets" : "");
    }
    std::string variable;
    for (std::size_t i = 0; variable.empty() && i < definition->at.value.size();
         ++i)
    {
        variable = definition->frozenBy(i);
    }
    return variable;
}

bool entrySource::followsBranchWith(const std::string& key) const
{
    const std::vector<placedStatement> all = dictionary_->statements();
    return std::any_of(
        all.data(), all.data() + index_,
        [&](const statement& s)
        {
            return s.isConditional && s.scope == at.scope && s.key.text == key;
        });
}

} // namespace Foam::taylorGauss::convert
