// SPDX-License-Identifier: GPL-3.0-or-later
//
// A block lies between two comments. The second holds a checksum of the rest.

#include "markedBlock.H"

#include <algorithm>
#include <cstdint>

namespace Foam::taylorGauss::convert
{

namespace
{

constexpr auto npos = std::string::npos;

const std::string beginMark = "// Begin convertGradSchemes";
const std::string accurateMark = beginMark + " -accurate";
const std::string endMark = "// End convertGradSchemes";

const std::string advice =
    "// This block overrides the entries above. After editing those, run\n"
    "// convertGradSchemes again. Its option -undo removes the block.\n";

// The checksum is FNV-1a. It skips carriage returns, which Git and editors
// add and remove unasked.
std::string lastLine(const std::string& linesBefore)
{
    std::uint32_t hash = 2166136261U;
    for (const char c : linesBefore)
    {
        if (c != '\r')
        {
            hash = (hash ^ static_cast<unsigned char>(c)) * 16777619U;
        }
    }
    return endMark + " (checksum " + std::to_string(hash) + ")";
}

//- Just past the block that begins here, or npos if it is not as we wrote it
std::size_t endOfIntactBlock(const std::string& text, const std::size_t begin)
{
    const std::size_t last = text.find(endMark, begin);
    if (last == npos)
    {
        return npos;
    }

    const std::size_t end =
        std::min(text.find('\n', last), text.size() - 1) + 1;
    std::string line = text.substr(last, end - last);
    line.erase(line.find_last_not_of("\r\n") + 1);
    return line == lastLine(text.substr(begin, last - begin)) ? end : npos;
}

//- That of the first line from this position on
std::string lineEnding(const std::string& text, const std::size_t from)
{
    const std::size_t end = text.find('\n', from);
    return end != npos && end > 0 && text[end - 1] == '\r' ? "\r\n" : "\n";
}

bool endsWith(const std::string& text, const std::string& end)
{
    return text.size() >= end.size() &&
           text.compare(text.size() - end.size(), npos, end) == 0;
}

} // namespace

splitText splitOffBlocks(const std::string& text)
{
    splitText result;
    std::string& kept = result.usersText;
    std::size_t copied = 0;
    for (std::size_t begin = text.find(beginMark); begin != npos;
         begin = text.find(beginMark, begin + 1))
    {
        const std::size_t end = endOfIntactBlock(text, begin);
        if (end == npos)
        {
            const std::string before = text.substr(0, begin);
            result.editedLine =
                1 + std::count(before.begin(), before.end(), '\n');
            continue;
        }

        kept += text.substr(copied, begin - copied);
        copied = end;
        result.wasAccurate |= text.find(accurateMark, begin) == begin;

        // The line break ahead of the block is ours too. It must stay if it
        // is all that parts the user's last line from what they added below.
        const std::string newline = lineEnding(text, begin);
        if (endsWith(kept, end == text.size() ? newline : "\n" + newline))
        {
            kept.erase(kept.size() - newline.size());
        }
    }
    kept += text.substr(copied);
    return result;
}

std::string withBlock(
    const std::string& text, const std::string& entries, const bool accurate)
{
    const std::string body =
        (accurate ? accurateMark : beginMark) + "\n" + advice + entries;
    const std::string newline = lineEnding(text, 0);

    // The first line break ends a last line that had none, such as a comment
    std::string result = text;
    for (const char c : "\n" + body + lastLine(body) + "\n")
    {
        result += c == '\n' ? newline : std::string(1, c);
    }
    return result;
}

} // namespace Foam::taylorGauss::convert
