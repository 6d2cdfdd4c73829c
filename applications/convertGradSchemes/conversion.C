// SPDX-License-Identifier: GPL-3.0-or-later
//
// Each run takes the last conversion back in memory, and applies the rules to
// the user's own entries. -undo applies none, unless those still need the
// library.

#include "conversion.H"

#include "blockEdits.H"
#include "entryEditor.H"
#include "markedBlock.H"
#include "report.H"
#include "undoing.H"

#include <algorithm>
#include <stdexcept>

namespace Foam::taylorGauss::convert
{

namespace
{

using reportsByName = std::map<std::string, dictionaryReport>;

plan planFor(const caseDictionary& dictionary, const goal& g, const depth mode)
{
    plan result{dictionary.read(), g.blocked, {}, {}};
    const std::string path = dictionary.files.pathOf(dictionary.name);
    if (dictionary.isControlDict())
    {
        addLibrary(result, path);
        if (mode == depth::accurate)
        {
            convertFunctionObjects(result);
        }
    }
    else if (
        result.wanted.absent.count("gradSchemes") && mode != depth::library)
    {
        throw std::runtime_error(
            "OpenFOAM finds no gradSchemes in " + path +
            ". Every fvSchemes needs them, even if empty.");
    }
    else
    {
        convertSchemes(
            result, factsOf(dictionary.files.pathOf(""), dictionary.name),
            mode);
    }
    return result;
}

//- An entry that cannot be edited may change what the rules want of the others,
//  so they start again until all goes as planned.
void applyRules(foamCase& theCase, const depth mode, reportsByName& reports)
{
    std::vector<goal> goals;
    goals.reserve(theCase.dictionaries.size());
    for (const caseDictionary& dictionary : theCase.dictionaries)
    {
        goals.push_back({&dictionary, {}});
    }

    const caseFiles::texts originals = theCase.files.snapshot();
    std::map<std::string, plan> plans;
    do
    {
        theCase.files.restore(originals);
        for (goal& g : goals)
        {
            plans[g.dictionary->name] = planFor(*g.dictionary, g, mode);
            g.wanted = plans[g.dictionary->name].wanted;
        }
    } while (!reachGoals(goals));

    for (const auto& [name, result] : plans)
    {
        auto& [before, kept, notes] = reports[name];
        kept.insert(kept.end(), result.kept.begin(), result.kept.end());
        notes.insert(notes.end(), result.notes.begin(), result.notes.end());
    }
}

std::string originalOf(const caseFile& file, const caseFiles::texts& originals)
{
    return originals.count(&file) ? originals.at(&file) : file.found;
}

//- A link is recorded under its own name too, since sed -i makes it a file.
std::string recordText(
    foamCase& theCase, undoRecord record, const caseFiles::texts& originals)
{
    std::map<std::string, const caseFile*> byName;
    for (const caseDictionary& dictionary : theCase.dictionaries)
    {
        byName[dictionary.name] = &dictionary.file;
        for (const caseFile* file : dictionary.sources())
        {
            if (file->isEditable && !dictionary.isControlDict())
            {
                byName[file->name] = file;
            }
        }
    }
    for (const caseFile* file : theCase.files.all())
    {
        if (file->changes() || file->text != originalOf(*file, originals))
        {
            byName[file->name] = file;
        }
    }

    record.files.clear();
    for (const auto& [name, file] : byName)
    {
        record.files.push_back(
            {name, originalOf(*file, originals), file->text, file->found});
    }
    return textOf(record);
}

//- The record comes first, then the library, then the schemes that need it.
std::vector<caseFile*> inOrderOfConverting(foamCase& theCase)
{
    const caseFile* record = &theCase.files.openOrCreate(recordName);
    const std::set<caseFile*> control = theCase.dictionaries.front().sources();
    const auto rank = [&](caseFile* file)
    {
        return file == record ? 0 : control.count(file) ? 1 : 2;
    };

    std::vector<caseFile*> files;
    for (caseFile* file : theCase.files.all())
    {
        if (file->isEditable)
        {
            files.push_back(file);
        }
    }
    std::stable_sort(
        files.begin(), files.end(),
        [&](caseFile* a, caseFile* b) { return rank(a) < rank(b); });
    return files;
}

std::string wholeReport(foamCase& theCase, reportsByName& reports)
{
    std::string text;
    for (const caseDictionary& dictionary : theCase.dictionaries)
    {
        text += reports[dictionary.name].text(dictionary);
    }
    for (const std::string& name : theCase.otherSchemes)
    {
        const caseFile& file = theCase.files.openOwn(name);
        text +=
            name + (file.changes() ? "\n" : " (no change)\n") +
            "    Note: This is taken for a copy, as no region has that name. "
            "A region has a folder in constant/ or 0/.\n";
    }
    return text;
}

void noteEdits(
    foamCase& theCase,
    const caseFiles::texts& originals,
    reportsByName& reports)
{
    std::set<const caseFile*> named;
    for (const caseDictionary& dictionary : theCase.dictionaries)
    {
        named.insert(&dictionary.file);
    }
    for (const caseDictionary& dictionary : theCase.dictionaries)
    {
        for (const caseFile* file : dictionary.sources())
        {
            if (file->changes() &&
                (file == &dictionary.file || named.insert(file).second))
            {
                reports[dictionary.name].noteOtherEdits(
                    dictionary, *file, originalOf(*file, originals));
            }
        }
        reports[dictionary.name].noteVariables(dictionary);
    }
}

//- What the user should know of the changes as a whole
std::string closingAdvice(const foamCase& theCase, reportsByName& reports)
{
    bool addsEntries = false;
    bool addsLibrary = false;
    for (const caseDictionary& dictionary : theCase.dictionaries)
    {
        const settings before =
            reports[dictionary.name].before.value_or(settings());
        for (const entryName& name : differences(before, dictionary.read()))
        {
            addsLibrary |= name.path() == "libs";
            addsEntries |= !dictionary.isControlDict() && !before.find(name);
        }
    }
    return std::string(addsEntries || addsLibrary ? "\n" : "") +
           (addsEntries ? "An added entry no longer follows 'default'. If you "
                          "edit 'default', convert again.\n"
                        : "") +
           (addsLibrary
                ? "A solver that is running on this case has not loaded "
                  "the library. Restart it, or it will fail.\n"
                : "");
}

void keepUsersEntries(
    const caseDictionary& dictionary, takenBack& back, dictionaryReport& report)
{
    const settings after = dictionary.readIfPossible().value_or(settings());
    for (const auto& [dictionaryName, name, stock] : back.record.replaced)
    {
        const textEntry* e = after.find(name);
        if (dictionaryName == dictionary.name && e && join(e->value) != stock)
        {
            report.kept.push_back(
                {name.sectionName, *e,
                 "you have edited it" +
                     (stock.empty()
                          ? ""
                          : ". Before the conversion it was " + stock)});
        }
    }
    for (const entryName& name : back.usersEntries[dictionary.name])
    {
        if (const textEntry* e = after.find(name))
        {
            report.kept.push_back({name.sectionName, *e, "you have edited it"});
        }
    }
    for (const caseFile* file : dictionary.sources())
    {
        if (back.edited.erase(file))
        {
            report.notes.push_back(
                "Your edits of " + file->name + " are kept.");
        }
    }
}

} // namespace

outcome planConversion(foamCase& theCase, const bool accurate)
{
    reportsByName reports;
    for (const caseDictionary& dictionary : theCase.dictionaries)
    {
        reports[dictionary.name].before = dictionary.readFromDisk();
    }

    takenBack back = takeBackConversion(theCase);
    undoRecord& record = back.record;
    for (const caseDictionary& dictionary : theCase.dictionaries)
    {
        const std::string note =
            dissolveEditedBlock(dictionary, record.replaced);
        if (!note.empty())
        {
            reports[dictionary.name].notes.push_back(note);
            record.wasEdited = true;
            back.hadBlocks |= !editedBlockIn(dictionary.file.text);
        }
    }

    // Running again after an edit must not cost a case its accurate schemes.
    const depth lastMode = record.mode;
    record.mode = std::max(lastMode, accurate ? depth::accurate : depth::plain);
    const caseFiles::texts originals = theCase.files.snapshot();
    applyRules(theCase, record.mode, reports);

    bool changes = back.hadBlocks;
    for (const caseDictionary& dictionary : theCase.dictionaries)
    {
        const settings before =
            reports[dictionary.name].before.value_or(settings());
        changes |= !differences(before, dictionary.read()).empty();
    }
    if (changes)
    {
        const std::string text = recordText(theCase, record, originals);
        theCase.files.openOrCreate(recordName).text = text;
    }
    else
    {
        theCase.files.restore({});
    }

    noteEdits(theCase, originals, reports);
    return {
        (lastMode == depth::accurate && !accurate
             ? "Keeping -accurate from the last conversion. To drop it, run "
               "-undo first.\n\n"
             : "") +
            wholeReport(theCase, reports) + closingAdvice(theCase, reports),
        inOrderOfConverting(theCase)};
}

outcome planUndo(foamCase& theCase)
{
    reportsByName reports;
    for (const caseDictionary& dictionary : theCase.dictionaries)
    {
        reports[dictionary.name].before = dictionary.readIfPossible();
    }

    takenBack back = takeBackConversion(theCase);
    std::string needsLibrary;
    for (const caseDictionary& dictionary : theCase.dictionaries)
    {
        if (const auto block = editedBlockIn(dictionary.file.text))
        {
            back.loss =
                "The block at line " + std::to_string(block->line) + " of " +
                theCase.files.pathOf(dictionary.name) +
                " has been edited, and undoing it would lose that.\nConvert "
                "again, which moves your edits out of it, or delete it with "
                "its two marks. Then run -undo again.";
        }
        if (back.record.wasEdited && namesOurScheme(dictionary))
        {
            needsLibrary = dictionary.name;
        }
        keepUsersEntries(dictionary, back, reports[dictionary.name]);
    }
    if (!back.loss.empty())
    {
        throw std::runtime_error(back.loss);
    }

    caseFile& record = theCase.files.openOrCreate(recordName);
    if (needsLibrary.empty())
    {
        record.text.clear();
    }
    else
    {
        const caseFiles::texts originals = theCase.files.snapshot();
        back.record.mode = depth::library;
        applyRules(theCase, depth::library, reports);
        reports["system/controlDict"].notes.push_back(
            "It kept the library, as " + needsLibrary +
            " still names our schemes.");

        // A record stays, so that a later -undo can take the library away.
        if (anyChanges(theCase.files.all()))
        {
            record.text = recordText(theCase, back.record, originals);
        }
    }

    std::vector<caseFile*> files = inOrderOfConverting(theCase);
    std::reverse(files.begin(), files.end());
    return {wholeReport(theCase, reports), files};
}

} // namespace Foam::taylorGauss::convert
