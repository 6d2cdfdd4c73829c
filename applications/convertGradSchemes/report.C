// SPDX-License-Identifier: GPL-3.0-or-later

#include "report.H"

#include "schemeLookup.H"
#include "textUndo.H"

namespace Foam::taylorGauss::convert
{

namespace
{

std::string listOf(const std::set<std::string>& names)
{
    std::string list;
    for (const std::string& name : names)
    {
        list += (list.empty() ? "" : ", ") + name;
    }
    return list;
}

std::string changeLines(const settings& before, const settings& after)
{
    std::string lines;
    for (const entryName& name : differences(before, after))
    {
        const textEntry* old = before.find(name);
        const textEntry* now = after.find(name);
        lines += "    " + name.path() + ": " +
                 (!old   ? "added " + join(now->value)
                  : !now ? "removed " + join(old->value)
                         : join(old->value) + " -> " + join(now->value)) +
                 "\n";
    }
    return lines;
}

std::string keptLines(const std::vector<keptEntry>& kept, const settings& after)
{
    std::string lines;
    std::set<entryName> listed;
    for (const auto& [sectionName, entry, reason] : kept)
    {
        // One rule may change what an earlier one kept.
        const entryName name{sectionName, entry.key};
        const textEntry* now =
            entryFor(after.sections.at(sectionName), entry.key);
        if (now && now->value == entry.value && listed.insert(name).second)
        {
            lines += "    " + name.path() + ": kept " + join(entry.value) +
                     ", as " + reason + "\n";
        }
    }
    return lines;
}

} // namespace

void dictionaryReport::noteVariables(const caseDictionary& dictionary)
{
    std::set<std::string> names;
    for (const placedStatement& s : dictionary.statements())
    {
        std::string cause = s.isConditional && s.isEntry() ? "#if" : "";
        cause = readsEnvironment(s.key.text) ? "a variable" : cause;
        for (const lexeme& item : s.value)
        {
            cause =
                s.isEntry() && readsEnvironment(item.text) ? item.text : cause;
        }
        if (!cause.empty() &&
            (!dictionary.isControlDict() || s.path() == "libs"))
        {
            names.insert(s.path() + " (" + cause + ")");
        }
    }
    if (!names.empty())
    {
        notes.push_back(
            "Only what is in force now was looked at in " + listOf(names) +
            ". Convert again after choosing otherwise.");
    }
}

void dictionaryReport::noteOtherEdits(
    const caseDictionary& dictionary,
    const caseFile& source,
    const std::string& original)
{
    const bool isOwn = &source == &dictionary.file;
    const settings after = dictionary.read();
    std::set<std::string> changed;
    for (const entryName& name :
         differences(before.value_or(settings()), after))
    {
        changed.insert(pathOf(
            after.selected, pathOf(name.sectionName, unquoted(name.key))));
    }

    std::set<std::string> names;
    for (const statementEdit& edit : editsBetween(original, source.text))
    {
        const statement& s = edit.converted;
        if (!s.isDictionary() && (!isOwn || !changed.count(s.path())))
        {
            names.insert(s.path());
        }
    }
    if (!names.empty())
    {
        notes.push_back(
            (isOwn ? "The text of these also differs from the original file: "
                   : "These are written in " + source.name + ": ") +
            listOf(names) + ".");
    }
}

std::string dictionaryReport::text(const caseDictionary& dictionary) const
{
    const caseFile& file = dictionary.file;
    const std::optional<settings> after = dictionary.readIfPossible();
    const std::string changes =
        before && after ? changeLines(*before, *after)
        : file.changes()
            ? "    Note: Its text is set back. OpenFOAM cannot read it now.\n"
            : "";

    std::string lines = dictionary.name;
    lines += file.changes() || !changes.empty() ? "\n" : " (no change)\n";
    if (file.changes() && file.isOutsideCase)
    {
        lines += "    Note: this is a link to " + file.realPath +
                 ".\n    Any other case that shares that file changes too.\n";
    }
    lines += changes + (after ? keptLines(kept, *after) : "");
    for (const std::string& note : notes)
    {
        lines += "    Note: " + note + "\n";
    }
    return lines;
}

} // namespace Foam::taylorGauss::convert
