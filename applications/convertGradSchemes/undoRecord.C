// SPDX-License-Identifier: GPL-3.0-or-later
//
// Each line of a file is a line of the record, so a tool that changes the line
// endings of a whole case changes both alike.

#include "undoRecord.H"

#include <algorithm>
#include <sstream>
#include <stdexcept>

namespace Foam::taylorGauss::convert
{

namespace
{

const std::string title =
    "convertGradSchemes needs this file for -undo. Keep it with the case.";
const std::string format = "format 1";
const tokens modeLines{"library", "plain", "accurate"};

//- A line that has no ending gets a backslash in place of the bar.
std::string quotedLines(const std::string& heading, const std::string& text)
{
    std::string lines = heading + "\n";
    std::istringstream source(text);
    for (std::string line; std::getline(source, line);)
    {
        lines += (source.eof() ? "\\" : "|") + line + "\n";
    }
    return lines;
}

replacedEntry replacedIn(const std::string& fields)
{
    replacedEntry e;
    std::istringstream source(fields);
    for (std::string* field :
         {&e.dictionaryName, &e.name.sectionName, &e.name.key, &e.stock})
    {
        std::getline(source, *field, '\t');
    }
    return e;
}

} // namespace

std::string textOf(const undoRecord& record)
{
    std::string text = title + "\n" + format + "\n" +
                       modeLines[std::size_t(record.mode)] +
                       (record.wasEdited ? "\nedited\n" : "\n");
    for (const replacedEntry& e : record.replaced)
    {
        text += "replaced " + e.dictionaryName + "\t" + e.name.sectionName +
                "\t" + e.name.key + "\t" + e.stock + "\n";
    }
    for (const recordedFile& file : record.files)
    {
        text += quotedLines("file " + file.name, file.original);
        if (file.converted != file.original)
        {
            text += quotedLines("converted", file.converted);
        }
        if (file.found != file.original)
        {
            text += quotedLines("found", file.found);
        }
    }
    return text + "end\n";
}

undoRecord recordIn(const std::string& text)
{
    undoRecord record;
    std::string* quoted = nullptr;
    bool isComplete = text.empty();
    std::istringstream source(text);
    long number = 1;
    for (std::string whole; std::getline(source, whole); ++number)
    {
        const std::string line =
            whole.substr(0, whole.find_last_not_of('\r') + 1);
        const auto mode = std::find(modeLines.begin(), modeLines.end(), line);
        if (quoted && (startsWith(line, "|") || startsWith(line, "\\")))
        {
            *quoted += line[0] == '|' ? whole.substr(1) + "\n" : line.substr(1);
        }
        else if (startsWith(line, "file "))
        {
            record.files.push_back(
                {line.substr(line.find(' ') + 1), "", "", ""});
            quoted = &record.files.back().original;
        }
        else if (quoted && isOneOf(line, {"converted", "found"}))
        {
            recordedFile& file = record.files.back();
            quoted = line == "found" ? &file.found : &file.converted;
        }
        else if (startsWith(line, "replaced "))
        {
            record.replaced.push_back(
                replacedIn(line.substr(line.find(' ') + 1)));
        }
        else if (mode != modeLines.end())
        {
            record.mode = depth(mode - modeLines.begin());
        }
        else if (!isOneOf(line, {title, format, "edited", "end", ""}))
        {
            isComplete = false;
            break;
        }
        record.wasEdited |= line == "edited";
        isComplete |= line == "end";
    }

    if (!isComplete)
    {
        throw std::runtime_error(
            recordName + " is damaged at line " + std::to_string(number) +
            ". Restore it, or copy your original files out of it and delete "
            "it.");
    }
    for (recordedFile& file : record.files)
    {
        file.converted =
            file.converted.empty() ? file.original : file.converted;
        file.found = file.found.empty() ? file.original : file.found;
    }
    return record;
}

} // namespace Foam::taylorGauss::convert
