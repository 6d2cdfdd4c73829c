// SPDX-License-Identifier: GPL-3.0-or-later

#include "entryOptions.H"

#include "excludedPatches.H"

#include <array>
#include <cstdio>

namespace Foam::taylorGauss
{

namespace
{

//- The arguments, in the order of their bits. Only the exponent has no keyword.
enum argument : char
{
    exponentArgument,
    excludeArgument,
    boundaryArgument,
    pointArgument,
    stencilArgument
};
const wordList optionNames{"", "exclude", "boundary", "point", "stencil"};

bool has(const unsigned parts, const label which)
{
    return parts >> which & 1;
}

//- In the order of boundaryOption
const wordList boundaryNames{"auto", "centre", "normal"};
const wordList pointNames{"projection", "intersection"};
const wordList stencilNames{"faces", "points"};

//- The token's place among the words, or -1
label indexOf(const token& t, const wordList& words)
{
    forAll(words, i)
    {
        if (isWord(t, words[i].c_str()))
        {
            return i;
        }
    }
    return -1;
}

//- The fewest digits that tell a number from any other
std::string shortestText(const scalar number)
{
    if (number == std::floor(number))
    {
        return std::to_string(int(number));
    }
    std::array<char, 32> text{};
    for (int digits = std::numeric_limits<scalar>::digits10;
         digits <= 17 && scalar(std::strtod(text.data(), nullptr)) != number;
         ++digits)
    {
        std::snprintf(text.data(), text.size(), "%.*g", digits, double(number));
    }
    return text.data();
}

std::string usage(const word& scheme, const unsigned parts)
{
    const auto part = [=](const argument which, const std::string& text)
    { return has(parts, which) ? " [" + text + "]" : ""; };

    return "\n    Accepted: " + scheme +
           (scheme == "correctedGauss" ? " <scheme>" : "") +
           part(exponentArgument, "q, from -2 to 4") +
           part(excludeArgument, "exclude (patches)") +
           part(boundaryArgument, "boundary " + joined(boundaryNames, "|")) +
           part(pointArgument, "point " + joined(pointNames, "|")) +
           part(stencilArgument, "stencil " + joined(stencilNames, "|"));
}

label readChoice(entryReader& entry, const word& option, const wordList& names)
{
    const token& value = entry.next();
    const label choice = indexOf(value, names);
    if (choice < 0)
    {
        entry.fail(
            "The option '" + option + "' is followed by " + quoted(value) +
            ". It accepts " + joined(names, ", ") + ".");
    }
    return choice;
}

label readOptionName(
    entryReader& entry, const word& scheme, const unsigned parts)
{
    const token& name = entry.next();
    if (isWord(name, "linear") && scheme == "taylorGauss")
    {
        entry.fail(
            "'taylorGauss linear' is how HELYX spells its scheme. The closest "
            "one here is 'interpTaylorGauss 0 point intersection', which "
            "'robustTaylorGauss' makes safe in any cell.");
    }
    const label option = indexOf(name, optionNames);
    if (option < 0)
    {
        entry.fail(
            (name.isNumber() ? "Stray number " : "Unknown option ") +
            quoted(name) + "." + usage(scheme, parts));
    }
    return option;
}

} // namespace

entryOptions::entryOptions(
    const word& scheme, const unsigned accepted, const scalar defaultExponent)
    : name(scheme),
      parts(accepted),
      exponent(defaultExponent)
{
}

void entryOptions::read(entryReader& entry, const fvMesh& mesh)
{
    if (has(parts, exponentArgument) && entry.peek().isNumber())
    {
        const token& q = entry.next();
        exponent = q.number();
        if (!std::isfinite(exponent) || exponent < -2 || exponent > 4)
        {
            entry.fail(
                "The exponent " + quoted(q) + " is out of range." +
                usage(name, parts));
        }
    }

    for (unsigned given = 0; !entry.atEnd();)
    {
        const label index = readOptionName(entry, name, parts);
        const word& option = optionNames[index];
        if (!has(parts, index) || has(given, index))
        {
            entry.fail(
                "The option '" + option +
                (has(given, index) ? "' is given twice."
                                   : "' does not fit " + name + ".") +
                usage(name, parts));
        }
        given |= 1U << index;

        if (index == excludeArgument)
        {
            excludedPatches = readExcluded(entry, polyPatches(mesh));
        }
        else if (index == boundaryArgument)
        {
            boundary = boundaryOption(readChoice(entry, option, boundaryNames));
        }
        else if (index == pointArgument)
        {
            atIntersection = readChoice(entry, option, pointNames) == 1;
        }
        else
        {
            hasPointStencil = readChoice(entry, option, stencilNames) == 1;
        }
    }
    entry.finish();
}

void entryOptions::inheritBoundary(const UList<token>& tokens)
{
    // Patches may have any name, so pass over those of "exclude"
    bool isInList = false;
    for (label i = 0; i + 1 < tokens.size(); ++i)
    {
        if (tokens[i].isPunctuation())
        {
            isInList = tokens[i] == token::BEGIN_LIST;
        }
        else if (
            !isInList && isWord(tokens[i], "boundary") &&
            indexOf(tokens[i + 1], boundaryNames) >= 0)
        {
            boundary = boundaryOption(indexOf(tokens[i + 1], boundaryNames));
        }
    }
}

std::string entryOptions::weightsText() const
{
    std::string text = name;
    if (has(parts, exponentArgument))
    {
        text += ' ' + shortestText(exponent);
    }
    if (atIntersection)
    {
        text += " point intersection";
    }
    if (hasPointStencil)
    {
        text += " stencil points";
    }
    return text;
}

std::string entryOptions::placementText(const fvMesh& mesh) const
{
    std::string text;
    if (boundary != boundaryOption::automatic)
    {
        text += " boundary " + boundaryNames[label(boundary)];
    }
    forAll(excludedPatches, i)
    {
        text += (i ? " " : " exclude (") +
                mesh.boundary()[excludedPatches[i]].name();
    }
    return excludedPatches.empty() ? text : text + ')';
}

placementOptions placementIn(ITstream& entry, const fvMesh& mesh)
{
    entryOptions options(word::null, 0, 0);
    options.inheritBoundary(entry);
    const auto exclude = std::find_if(
        entry.begin(), entry.end(),
        [](const token& t) { return isWord(t, "exclude"); });
    if (exclude != entry.end())
    {
        seek(entry, label(exclude - entry.begin()) + 1);
        entryReader reader(entry);
        options.excludedPatches = readExcluded(reader, polyPatches(mesh));
    }
    return {options.boundary, options.excludedPatches};
}

} // namespace Foam::taylorGauss
