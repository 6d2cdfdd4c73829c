// SPDX-License-Identifier: GPL-3.0-or-later

#include "textEdits.H"

#include <algorithm>

namespace Foam::taylorGauss::convert
{

namespace
{

const std::string blanks = " \t";
const std::string signature = " convertGradSchemes: ";

std::size_t startOfLine(const std::string& text, const std::size_t place)
{
    return place == 0 ? 0 : text.rfind('\n', place - 1) + 1;
}

//- The place of the line's ending
std::size_t endOfLine(const std::string& text, const std::size_t place)
{
    const std::size_t end = std::min(text.find('\n', place), text.size());
    return end > place && text[end - 1] == '\r' ? end - 1 : end;
}

std::size_t pastBlanks(const std::string& text, const std::size_t place)
{
    return std::min(text.find_first_not_of(blanks, place), text.size());
}

bool beginsLine(const std::string& text, const std::size_t place)
{
    return pastBlanks(text, startOfLine(text, place)) == place;
}

std::string indentAt(const std::string& text, const std::size_t place)
{
    const std::size_t start = startOfLine(text, place);
    return text.substr(start, pastBlanks(text, start) - start);
}

//- What the file indents the entries of a dictionary by
std::string indentStep(const std::string& text)
{
    for (const statement& s : statementsOf(text))
    {
        if (!s.scope.empty() && s.scope != "FoamFile" &&
            beginsLine(text, s.key.begin))
        {
            return indentAt(text, s.key.begin);
        }
    }
    return "    ";
}

//- The end of the line, if only comments lie between this place and it
std::size_t endOfIdleLine(const std::string& text, std::size_t place)
{
    const std::size_t end = endOfLine(text, place);
    place = pastBlanks(text, place);
    while (text.compare(place, 2, "/*") == 0 &&
           text.find("*/", place + 2) < end)
    {
        place = pastBlanks(text, text.find("*/", place + 2) + 2);
    }
    return place == end || text.compare(place, 2, "//") == 0 ? end : npos;
}

struct newLine
{
    std::string code;
    std::string comment = {};
};

//- Add lines after a place. Where that line goes on, they are written into it.
void insertLines(
    std::string& text,
    const std::size_t place,
    const std::string& indent,
    const std::vector<newLine>& lines)
{
    const std::size_t end = endOfIdleLine(text, place);
    const std::string lineStart = lineEnding(text, place) + indent;

    // openfoam.org cannot read a line comment that no newline ends.
    const bool closesComments = end == npos || end == text.size();
    std::string added;
    for (const auto& [code, comment] : lines)
    {
        added += end == npos ? " " + code.substr(pastBlanks(code, 0))
                             : lineStart + code;
        if (!comment.empty())
        {
            added += (closesComments ? " /*" : " //") + signature;
            added += comment + (closesComments ? " */" : "");
        }
    }
    text.insert(end == npos ? place : end, added);
}

//- The value goes into this column, if the key leaves room.
newLine lineOf(const newEntry& e, const std::size_t column)
{
    const std::size_t gap = std::max(column, e.key.size() + 1) - e.key.size();
    return {e.key + std::string(gap, ' ') + e.value + ";", e.comment};
}

//- OpenFOAM writes the values in this column.
constexpr std::size_t usualColumn = 16;

void eraseSpan(std::string& text, std::size_t begin, std::size_t end)
{
    if (!beginsLine(text, begin))
    {
        begin = text.find_last_not_of(blanks, begin - 1) + 1;
    }
    else
    {
        end = pastBlanks(text, end);
        const std::size_t line = startOfLine(text, begin);
        if (end == endOfLine(text, end) && line > 0)
        {
            begin = endOfLine(text, startOfLine(text, line - 1));
        }
    }
    text.erase(begin, end - begin);
}

void insertItems(std::string& text, const statement& s, const replacement& r)
{
    const lexeme& before = r.first ? s.value[r.first - 1] : s.key;
    const bool opensList = before.text == "(";
    const bool isLast = r.first == s.value.size();
    if (!isLast && s.value[r.first].text != ")")
    {
        text.insert(s.value[r.first].begin, join(r.added) + " ");
    }
    else if (!isLast && beginsLine(text, s.value[r.first].begin))
    {
        // A list that has its bracket on a line of its own gets a line too.
        const bool isItemLine = !opensList && beginsLine(text, before.begin);
        insertLines(
            text, before.end(),
            indentAt(text, before.begin) + (isItemLine ? "" : indentStep(text)),
            {{join(r.added)}});
    }
    else
    {
        text.insert(before.end(), (opensList ? "" : " ") + join(r.added));
    }
}

//- Just past our comment on a statement, or past the statement if it has none
std::size_t endOfOurComment(const std::string& text, const statement& s)
{
    const std::size_t place = pastBlanks(text, s.end);
    const auto isAt = [&](const std::string& start)
    { return text.compare(place, start.size(), start) == 0; };

    return isAt("//" + signature) ? endOfLine(text, place)
           : isAt("/*" + signature) && text.find("*/", place) != npos
               ? text.find("*/", place) + 2
               : s.end;
}

} // namespace

void replaceItems(std::string& text, const statement& s, const replacement& r)
{
    if (r.first == r.last)
    {
        insertItems(text, s, r);
    }

    // Each item takes one token, and the last item takes all that are left.
    for (std::size_t i = r.last; i-- > r.first;)
    {
        const lexeme& item = s.value[i];
        const tokens added =
            slice(r.added, i - r.first, i + 1 == r.last ? npos : 1);
        if (added.empty())
        {
            eraseSpan(text, item.begin, item.end());
        }
        else
        {
            text.replace(item.begin, item.text.size(), join(added));
        }
    }
}

void insertAfter(std::string& text, const statement& s, const newEntry& added)
{
    newLine line = lineOf(added, usualColumn);
    if (s.isEntry() && !s.value.empty())
    {
        const std::string gap =
            text.substr(s.key.end(), s.value[0].begin - s.key.end());
        if (pastBlanks(gap, 0) == gap.size())
        {
            line = lineOf(
                added, gap.size() > 1 ? s.key.text.size() + gap.size() : 0);
        }
        if (!gap.empty() && gap.find_first_not_of('\t') == npos)
        {
            line.code = added.key + gap + added.value + ";";
        }
    }
    insertLines(text, s.end, indentAt(text, s.key.begin), {line});
}

bool insertInto(
    std::string& text, const std::string& path, const newEntry& added)
{
    const std::vector<statement> all = statementsOf(text);
    for (auto s = all.rbegin(); s != all.rend(); ++s)
    {
        if (!s->isConditional && s->scope == path)
        {
            insertAfter(text, *s, added);
            return true;
        }
        if (!s->isConditional && s->isDictionary() && s->path() == path)
        {
            insertLines(
                text, s->value[0].end(),
                indentAt(text, s->key.begin) + indentStep(text),
                {lineOf(added, usualColumn)});
            return true;
        }
    }
    return false;
}

void appendDictionary(
    std::string& text,
    const std::string& path,
    const std::vector<newEntry>& entries,
    const std::string& directive)
{
    std::string parent = path;
    const std::vector<statement> all = statementsOf(text);
    auto last = all.rend();
    std::vector<newLine> lines;
    lines.reserve(entries.size());
    for (const newEntry& e : entries)
    {
        lines.push_back(lineOf(e, usualColumn));
    }

    // Wrap the lines until they fit into a dictionary that the text has.
    while (!parent.empty() && last == all.rend())
    {
        const std::size_t start = parent.rfind('/') + 1;
        for (newLine& line : lines)
        {
            line.code.insert(0, indentStep(text));
        }
        lines.insert(lines.begin(), {{parent.substr(start)}, {"{"}});
        lines.push_back({"}"});
        parent.resize(start ? start - 1 : 0);
        last = std::find_if(
            all.rbegin(), all.rend(), [&](const statement& s)
            { return !s.isConditional && s.scope == parent; });
    }
    if (!directive.empty())
    {
        lines.insert(lines.begin(), {directive});
    }

    const bool isFirst = last == all.rend();
    insertLines(
        text, isFirst ? text.size() : last->end,
        isFirst ? "" : indentAt(text, last->key.begin), lines);
}

bool hasOurComment(const std::string& text, const statement& s)
{
    return endOfOurComment(text, s) != s.end;
}

void eraseStatement(std::string& text, const statement& s)
{
    eraseSpan(text, s.key.begin, endOfOurComment(text, s));
}

} // namespace Foam::taylorGauss::convert
