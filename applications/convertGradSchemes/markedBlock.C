// SPDX-License-Identifier: GPL-3.0-or-later
//
// A block lies between two comments. The second holds a checksum of the rest.

#include "markedBlock.H"

#include "entries.H"

#include <algorithm>
#include <cstdint>
#include <sstream>

namespace Foam::taylorGauss::convert
{

namespace
{

const std::string beginMark = "// Begin convertGradSchemes";
const std::string endMark = "// End convertGradSchemes";

tokens trimmedLines(const std::string& text)
{
    tokens lines;
    std::istringstream source(text);
    for (std::string line; std::getline(source, line);)
    {
        line.erase(line.find_last_not_of(whitespace) + 1);
        lines.push_back(line.erase(0, line.find_first_not_of(whitespace)));
    }
    return lines;
}

//- The checksum is FNV-1a, of the lines with four spaces for each open brace.
bool isIntact(const std::string& block)
{
    const tokens lines = trimmedLines(block);
    std::uint32_t hash = 2166136261U;
    std::size_t depth = 0;
    for (const std::string& line : slice(lines, 0, lines.size() - 1))
    {
        depth -= line == "}" && depth > 0 ? 1 : 0;
        for (const char c : std::string(4 * depth, ' ') + line + "\n")
        {
            hash = (hash ^ static_cast<unsigned char>(c)) * 16777619U;
        }
        depth += line == "{" ? 1 : 0;
    }
    return !lines.empty() &&
           lines.back() == endMark + " (checksum " + std::to_string(hash) + ")";
}

//- With its last line's ending. It is empty if the second mark is gone.
std::string blockAt(const std::string& text, const std::size_t begin)
{
    const std::size_t last = text.find(endMark, begin);
    if (last == npos || text.find(beginMark, begin + 1) < last)
    {
        return "";
    }
    const std::size_t end = std::min(text.find('\n', last), text.size() - 1);
    return text.substr(begin, end + 1 - begin);
}

std::string replaceBlock(
    const std::string& text, const std::size_t begin, const std::string& rest)
{
    std::string before = text.substr(0, begin);
    const std::string after =
        rest + text.substr(begin + blockAt(text, begin).size());

    // The line break ahead of the block is ours too. It must stay if it is all
    // that parts the user's last line from what they added below.
    const std::string newline = lineEnding(text, begin);
    if (endsWith(before, after.empty() ? newline : "\n" + newline))
    {
        before.erase(before.size() - newline.size());
    }
    return before + after;
}

std::string usersComments(const std::string& block)
{
    const tokens ours{
        beginMark, endMark, "// This block overrides the entries above.",
        "// convertGradSchemes again."};
    std::string comments;
    bool isOpen = false;
    for (const std::string& line : trimmedLines(block))
    {
        const std::size_t start =
            isOpen ? 0 : std::min(line.find("//"), line.find("/*"));
        const auto isOurs = [&](const std::string& s)
        { return startsWith(line, s); };
        if (start == npos || std::any_of(ours.begin(), ours.end(), isOurs))
        {
            continue;
        }

        std::string comment = line.substr(start);
        if (isOpen || startsWith(comment, "/*"))
        {
            isOpen = !contains(comment, "*/");
            comment.resize(isOpen ? comment.size() : comment.find("*/") + 2);
        }
        comments += comment + lineEnding(block, 0);
    }
    return comments;
}

} // namespace

std::string withoutIntactBlocks(const std::string& text)
{
    std::string rest = text;
    for (std::size_t begin = rest.rfind(beginMark); begin != npos;
         begin = begin ? rest.rfind(beginMark, begin - 1) : npos)
    {
        if (isIntact(blockAt(rest, begin)))
        {
            rest = replaceBlock(rest, begin, "");
        }
    }
    return rest;
}

std::optional<editedBlock> editedBlockIn(const std::string& text)
{
    const std::size_t begin = text.find(beginMark);
    if (begin == npos)
    {
        return {};
    }
    const std::string block = blockAt(text, begin);
    return editedBlock{
        1 + std::count(text.data(), text.data() + begin, '\n'), block,
        replaceBlock(text, begin, usersComments(block))};
}

bool hasAccurateBlock(const std::string& text)
{
    return contains(text, beginMark + " -accurate");
}

} // namespace Foam::taylorGauss::convert
