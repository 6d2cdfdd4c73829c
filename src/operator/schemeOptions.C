// SPDX-License-Identifier: GPL-3.0-or-later

#include "schemeOptions.H"

#include "excludedPatches.H"

#include <array>
#include <cstdio>

namespace Foam::taylorGauss
{

namespace
{

//- In the order of the bits of entryPart, after the exponent's
const wordList optionNames{"exclude", "boundary", "point", "stencil"};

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
    const auto part = [=](const entryPart which, const std::string& text)
    { return parts & which ? " [" + text + "]" : ""; };

    return "\n    Accepted: " + scheme +
           (scheme == "correctedGauss" ? " <scheme>" : "") +
           part(exponentPart, "q, from -2 to 4") +
           part(excludePart, "exclude (patches)") +
           part(boundaryPart, "boundary " + joined(boundaryNames, "|")) +
           part(pointPart, "point " + joined(pointNames, "|")) +
           part(stencilPart, "stencil " + joined(stencilNames, "|"));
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

schemeOptions::schemeOptions(
    const word& scheme, const schemeDefinition& meaning)
    : name(scheme),
      definition(meaning),
      exponent(meaning.defaultExponent),
      stencil(
          meaning.isQuadratic ? stencilKind::points
          : meaning.isRobust  ? stencilKind::robust
                              : stencilKind::faces)
{
    needsDerivatives = meaning.isQuadratic;
}

schemeOptions schemeOptions::read(Istream& entry, const fvMesh& mesh)
{
    entryReader reader(entry);
    const word scheme = reader.schemeName();
    const schemeDefinition* meaning = findScheme(scheme);
    if (!meaning)
    {
        reader.fail("'" + scheme + "' is none of " + schemeNames() + ".");
    }

    schemeOptions options(scheme, *meaning);
    options.inheritBoundary(reader.outerOption());
    options.read(reader, mesh);
    return options;
}

void schemeOptions::read(entryReader& entry, const fvMesh& mesh)
{
    const unsigned parts = definition.parts;
    if ((parts & exponentPart) && entry.peek().isNumber())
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
        const unsigned part = excludePart << index;
        if (!(parts & part) || (given & part))
        {
            entry.fail(
                "The option '" + option +
                (given & part ? "' is given twice."
                              : "' does not fit " + name + ".") +
                usage(name, parts));
        }
        given |= part;

        if (part == excludePart)
        {
            excludedPatches = readExcluded(entry, polyPatches(mesh));
        }
        else if (part == boundaryPart)
        {
            boundary = boundaryOption(readChoice(entry, option, boundaryNames));
        }
        else if (part == pointPart)
        {
            atIntersection = readChoice(entry, option, pointNames) == 1;
        }
        else if (readChoice(entry, option, stencilNames) == 1)
        {
            stencil = stencilKind::points;
        }
    }
    entry.finish();
}

void schemeOptions::inheritBoundary(const UList<token>& tokens)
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

std::string schemeOptions::ruleText() const
{
    std::string text = name;
    if (definition.parts & exponentPart)
    {
        text += ' ' + shortestText(exponent);
    }
    if (atIntersection)
    {
        text += " point intersection";
    }
    if ((definition.parts & stencilPart) && stencil == stencilKind::points)
    {
        text += " stencil points";
    }
    return text;
}

std::string schemeOptions::placementText(const fvMesh& mesh) const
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

} // namespace Foam::taylorGauss
