// SPDX-License-Identifier: GPL-3.0-or-later
//
// Each run starts from the user's own text, so later edits to it are taken up.

#include "conversion.H"

#include "dictionaryReader.H"
#include "markedBlock.H"
#include "rules.H"

#include <stdexcept>

namespace Foam::taylorGauss::convert
{

namespace
{

using reader = settings (*)(const std::string& path, const std::string& text);

bool isControlDict(const caseFile& file)
{
    return file.name == "system/controlDict";
}

bool isOurLibrary(const std::string& token)
{
    // Take off the quotes and any folder
    std::string name = token.substr(0, token.find_last_not_of('"') + 1);
    name.erase(0, name.find_last_of("\"/") + 1);
    return isOneOf(
        name, {"taylorGauss", "libtaylorGauss", "taylorGauss.so",
               "libtaylorGauss.so", "libtaylorGauss.dylib"});
}

// A second libs entry replaces the first, so ours must repeat the user's
void addLibrary(settings& control, std::vector<keptEntry>& kept)
{
    section& entries = control.sections.at("");
    const textEntry* libs = findKey(entries, "libs");
    tokens list = libs ? libs->value : tokens{"(", ")"};
    for (const std::string& token : list)
    {
        if (isOurLibrary(token))
        {
            kept.push_back({"", {"libs", list}, "it has the library already"});
            return;
        }
    }
    list.insert(list.end() - 1, "\"libtaylorGauss.so\"");
    setEntry(entries, "libs", list);
}

regionFacts factsBeside(const caseFile& file)
{
    const std::string folder = file.name.substr(0, file.name.rfind('/'));
    return factsOf(
        file.path.substr(0, file.path.size() - file.name.size()),
        folder == "system" ? "" : folder.substr(folder.find('/') + 1));
}

//- The user's text with a block that OpenFOAM reads back as wanted
std::string overridden(
    const std::string& path,
    const std::string& usersText,
    const std::string& entries,
    const settings& wanted,
    const reader read,
    const bool accurate)
{
    // A file may have set an #inputMode in which a repeated entry is ignored,
    // is an error, or wipes out the rest of its section
    std::string cause;
    for (const char* mode : {"", "#inputMode merge\n"})
    {
        std::string text = withBlock(usersText, mode + entries, accurate);
        try
        {
            if (areEquivalent(read(path, text), wanted))
            {
                return text;
            }
            cause = "Does it end inside a /* comment, or name a section by a "
                    "regular expression?";
        }
        catch (const std::runtime_error& failure)
        {
            cause = failure.what();
        }
    }
    throw std::runtime_error(
        "Entries added to the end of " + path + " would not take effect.\n" +
        cause);
}

std::string reportLine(
    const std::string& sectionName,
    const std::string& key,
    const std::string& text,
    const char* end = "\n")
{
    return "    " + sectionName + (sectionName.empty() ? "" : "/") + key +
           ": " + text + end;
}

std::string describeChanges(settings from, settings to)
{
    std::string report;
    for (const auto& [name, entries] : to.sections)
    {
        for (const textEntry& e : entries)
        {
            const textEntry* old = findKey(from.sections[name], e.key);
            if (!old || old->value != e.value)
            {
                report += reportLine(
                    name, e.key,
                    (old ? join(old->value) + " -> " : "added ") +
                        join(e.value));
            }
        }
    }
    for (const auto& [name, entries] : from.sections)
    {
        for (const textEntry& e : entries)
        {
            if (!findKey(to.sections[name], e.key))
            {
                report += reportLine(name, e.key, "removed " + join(e.value));
            }
        }
    }
    return report;
}

std::string
describeKept(const std::vector<keptEntry>& kept, const settings& result)
{
    std::string report;
    for (const auto& [name, entry, reason] : kept)
    {
        // One rule may change what an earlier one kept
        const textEntry* last = findKey(result.sections.at(name), entry.key);
        if ((!last || *last == entry) &&
            report.find(
                reportLine(name, entry.key, "kept " + join(entry.value), "")) ==
                std::string::npos)
        {
            report += reportLine(
                name, entry.key,
                "kept " + join(entry.value) + ", as " + reason);
        }
    }
    return report;
}

std::string heading(const caseFile& file)
{
    std::string text = file.name + (file.changes() ? "\n" : " (no change)\n");
    if (file.changes() && file.isOutsideCase)
    {
        text += "    Note: this is a link to " + file.realPath +
                ".\n    Any other case that shares that file changes too.\n";
    }
    return text;
}

std::string convertFile(caseFile& file, const bool accurate)
{
    const reader read = isControlDict(file) ? readLibs : readSchemes;
    const settings current = read(file.path, file.oldText);
    const std::string usersText = splitOffBlocks(file.oldText).usersText;
    const settings users =
        usersText == file.oldText ? current : read(file.path, usersText);

    plan result{users, {}, {}};
    auto& [wanted, kept, notes] = result;
    if (isControlDict(file))
    {
        addLibrary(wanted, kept);
    }
    else if (users.absent.count("gradSchemes"))
    {
        throw std::runtime_error(
            "OpenFOAM finds no gradSchemes in " + file.path +
            ". Every fvSchemes needs them, even if empty.");
    }
    else
    {
        convertSchemes(result, factsBeside(file), accurate);
    }

    if (!areEquivalent(current, wanted))
    {
        const std::string entries = overridingText(users, wanted);
        file.newText = entries.empty() ? usersText
                                       : overridden(
                                             file.path, usersText, entries,
                                             wanted, read, accurate);
    }

    std::string report = heading(file) + describeChanges(current, wanted) +
                         describeKept(kept, wanted);
    for (const std::string& note : notes)
    {
        report += "    Note: " + note + "\n";
    }
    return report;
}

std::string withoutBlocks(const caseFile& file)
{
    const splitText parts = splitOffBlocks(file.oldText);
    if (parts.editedLine)
    {
        throw std::runtime_error(
            "The block at line " + std::to_string(parts.editedLine) + " of " +
            file.path +
            " has been edited, and undoing it would lose that.\nMove what you "
            "want to keep out of it, delete the rest with its two marks, and "
            "run -undo again.");
    }
    return parts.usersText;
}

} // namespace

std::string planConversion(std::vector<caseFile>& files, bool accurate)
{
    // Running again after an edit must not cost a case its accurate schemes
    std::string report;
    for (const caseFile& file : files)
    {
        if (!accurate && splitOffBlocks(file.oldText).wasAccurate)
        {
            accurate = true;
            report = "Keeping -accurate from the last conversion. To drop it, "
                     "run -undo first.\n\n";
        }
    }

    for (caseFile& file : files)
    {
        report += convertFile(file, accurate);
    }
    return report;
}

// This parses nothing, so it also works on a case that OpenFOAM cannot read
std::string planUndo(std::vector<caseFile>& files)
{
    // foamDictionary drops comments, our marks with them, from a file it edits
    std::string unmarked;
    for (caseFile& file : files)
    {
        file.newText = withoutBlocks(file);
        if (!isControlDict(file) && !file.changes() &&
            file.oldText.find("robustTaylorGauss") != std::string::npos)
        {
            unmarked = file.name;
        }
    }

    std::string report;
    for (caseFile& file : files)
    {
        std::string outcome = file.changes() ? "removed the marked block"
                                             : "it has no marked block";
        if (isControlDict(file) && file.changes() && !unmarked.empty())
        {
            file.newText = file.oldText;
            outcome = "kept the library, as " + unmarked +
                      " names our schemes outside a marked block";
        }
        report += heading(file) + "    " + outcome + "\n";
    }
    return report;
}

} // namespace Foam::taylorGauss::convert
