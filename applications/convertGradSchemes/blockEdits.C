// SPDX-License-Identifier: GPL-3.0-or-later
//
// The checksum shows that a block was edited, but not where. An entry is taken
// for the user's unless that release would have made it from the one beneath.

#include "blockEdits.H"

#include "entryEditor.H"
#include "gradEntry.H"
#include "markedBlock.H"
#include "schemeLookup.H"

namespace Foam::taylorGauss::convert
{

namespace
{

bool isOldGradient(const textEntry& e, const tokens& beneath)
{
    const innerScheme inner(beneath);
    tokens limiters = slice(beneath, 0, inner.start);
    std::transform(
        limiters.begin(), limiters.end(), limiters.begin(), fastestForm);
    const tokens coefficients =
        slice(beneath, beneath.size() - inner.nLimiters, npos);

    const auto isMadeWith = [&](const char* scheme)
    { return e.value == limiters + tokens{scheme} + coefficients; };
    return isMadeWith("robustTaylorGauss") ||
           (isOneOf(e.key, {"grad(p)", "grad(p_rgh)", "grad(p_gh)"}) &&
            isMadeWith("conservativeTaylorGauss"));
}

//- Without the words that a face scheme was given or lost
tokens withoutFaceSchemes(const tokens& value)
{
    tokens rest;
    for (const std::string& word : value)
    {
        if (!isOneOf(
                word, {"Gauss", "fusedGauss", "linear", "taylorLinear",
                       "corrected", "taylorCorrected"}))
        {
            rest.push_back(word);
        }
    }
    return rest;
}

//- What the user wants of an entry in the block, or nothing if it is ours
tokens
usersValue(const entryName& name, const textEntry& e, const section& rest)
{
    tokens beneath = schemeFor(rest, e.key);
    if (name.path() == "libs")
    {
        // The block repeated the list above, which may have grown since.
        tokens list = beneath.empty() ? tokens{"(", ")"} : beneath;
        for (const std::string& item : e.value)
        {
            if (!isOneOf(item, list) && !isOurLibrary(item))
            {
                list = withLibrary(list, item);
            }
        }
        return list.size() > 2 ? list : tokens{};
    }

    const bool isOurs =
        name.sectionName == "gradSchemes"
            ? isOldGradient(e, beneath)
            : namesOurFaceScheme(e.value) &&
                  withoutFaceSchemes(e.value) == withoutFaceSchemes(beneath);
    return isOurs ? tokens{} : e.value;
}

//- Whether the settings show all that a block does
bool isAllIn(const std::string& block, const settings& read)
{
    std::set<std::string> paths{"#inputMode"};
    for (const entryName& name : read.names())
    {
        paths.insert(pathOf(
            read.selected, pathOf(name.sectionName, unquoted(name.key))));
    }
    const std::vector<statement> all = statementsOf(block);
    return !block.empty() &&
           std::all_of(
               all.begin(), all.end(), [&](const statement& s)
               { return s.isDictionary() || paths.count(s.path()); });
}

} // namespace

std::string dissolveEditedBlock(
    const caseDictionary& dictionary, std::vector<replacedEntry>& replaced)
{
    const std::optional<editedBlock> block =
        editedBlockIn(dictionary.file.text);
    if (!block)
    {
        return "";
    }

    const caseFiles::texts withBlock = dictionary.files.snapshot();
    const settings inForce = dictionary.read();
    dictionary.file.text = block->remainder;
    const std::optional<settings> beneath = dictionary.readIfPossible();
    const std::string subject =
        "The block at line " + std::to_string(block->line) + " was edited";
    if (beneath && isAllIn(block->text, inForce))
    {
        std::vector<goal> goals{{&dictionary, *beneath}};
        std::vector<replacedEntry> moved;
        for (const entryName& name : differences(*beneath, inForce))
        {
            section& entries = goals[0].wanted.sections[name.sectionName];
            const textEntry* e = inForce.find(name);
            const tokens value =
                e ? usersValue(name, *e, beneath->sections.at(name.sectionName))
                  : tokens{};
            if (!value.empty())
            {
                const textEntry* old = beneath->find(name);
                moved.push_back(
                    {dictionary.name, name, old ? join(old->value) : ""});
                setEntry(entries, name.key, value);
            }
        }
        if (reachGoals(goals))
        {
            replaced.insert(replaced.end(), moved.begin(), moved.end());
            return subject + ". It is gone, and your edits now stand in the "
                             "entries that it overrode.";
        }
    }

    dictionary.files.restore(withBlock);
    return subject + ", and stays as your own text. It still overrides the "
                     "entries above it.";
}

} // namespace Foam::taylorGauss::convert
