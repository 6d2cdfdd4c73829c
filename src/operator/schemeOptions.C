// SPDX-License-Identifier: GPL-3.0-or-later

#include "schemeOptions.H"

#include "excludedPatches.H"

#include <charconv>

namespace Foam::taylorGauss
{

namespace
{

const Enum<entryPart> optionNames{
    {excludePart, "exclude"},
    {boundaryPart, "boundary"},
    {pointPart, "point"},
    {stencilPart, "stencil"}};

const Enum<placement> placementNames{
    {placement::automatic, "auto"},
    {placement::centre, "centre"},
    {placement::normal, "normal"}};

enum class linePoint : char
{
    projection,
    intersection
};

const Enum<linePoint> pointNames{
    {linePoint::projection, "projection"},
    {linePoint::intersection, "intersection"}};

const Enum<stencilKind> stencilNames{
    {stencilKind::faces, "faces"}, {stencilKind::points, "points"}};

std::string usage(const word& scheme, const unsigned parts)
{
    const auto part = [=](const entryPart which, const std::string& text)
    { return parts & which ? " [" + text + "]" : ""; };

    return "\n    Accepted: " + scheme +
           (scheme == "correctedGauss" ? " <scheme>" : "") +
           part(exponentPart, "q, from -2 to 4") +
           part(excludePart, "exclude (patches)") +
           part(
               boundaryPart,
               "boundary " + joined(placementNames.names(), "|")) +
           part(pointPart, "point " + joined(pointNames.names(), "|")) +
           part(stencilPart, "stencil " + joined(stencilNames.names(), "|"));
}

template<class Choice>
Choice
readChoice(entryReader& entry, const word& option, const Enum<Choice>& names)
{
    const token& value = entry.next();
    if (!value.isWord() || !names.found(value.wordToken()))
    {
        entry.fail(
            "The option '" + option + "' is followed by " + quoted(value) +
            ". It accepts " + joined(names.names(), ", ") + ".");
    }
    return names.get(value.wordToken());
}

entryPart
readOptionName(entryReader& entry, const word& scheme, const unsigned parts)
{
    const token& name = entry.next();
    if (name.isWord("linear") && scheme == "taylorGauss")
    {
        entry.fail(
            "'taylorGauss linear' is how HELYX spells its scheme. The closest "
            "one here is 'interpTaylorGauss 0 point intersection'.");
    }
    if (!name.isWord() || !optionNames.found(name.wordToken()))
    {
        entry.fail(
            (name.isNumber() ? "Stray number " : "Unknown option ") +
            quoted(name) + "." + usage(scheme, parts));
    }
    return optionNames.get(name.wordToken());
}

} // namespace

void schemeOptions::read(
    entryReader& entry,
    const word& scheme,
    const unsigned parts,
    const polyBoundaryMesh& patches)
{
    if ((parts & exponentPart) && entry.peek().isNumber())
    {
        const token& q = entry.next();
        exponent = q.number();
        if (!std::isfinite(exponent) || exponent < -2 || exponent > 4)
        {
            entry.fail(
                "The exponent " + quoted(q) + " is out of range." +
                usage(scheme, parts));
        }
    }

    for (unsigned given = 0; !entry.atEnd();)
    {
        const entryPart part = readOptionName(entry, scheme, parts);
        const word& name = optionNames[part];
        if (!(parts & part) || (given & part))
        {
            entry.fail(
                "The option '" + name +
                (given & part ? "' is given twice."
                              : "' does not fit " + scheme + ".") +
                usage(scheme, parts));
        }
        given |= part;

        if (part == excludePart)
        {
            excludedPatches = readExcluded(entry, patches);
        }
        else if (part == boundaryPart)
        {
            boundary = readChoice(entry, name, placementNames);
        }
        else if (part == pointPart)
        {
            atIntersection =
                readChoice(entry, name, pointNames) == linePoint::intersection;
        }
        else
        {
            stencil = readChoice(entry, name, stencilNames);
        }
    }
    entry.finish();
}

void schemeOptions::inheritBoundary(const UList<token>& inner)
{
    // Patches may have any name, so pass over those of "exclude"
    bool isInList = false;
    for (label i = 0; i + 1 < inner.size(); ++i)
    {
        if (inner[i].isPunctuation())
        {
            isInList = inner[i].isPunctuation(token::BEGIN_LIST);
        }
        else if (
            !isInList && inner[i].isWord("boundary") && inner[i + 1].isWord())
        {
            boundary =
                placementNames.lookup(inner[i + 1].wordToken(), boundary);
        }
    }
}

std::string schemeOptions::spellRule(const unsigned parts) const
{
    std::string text;
    if (parts & exponentPart)
    {
        // The shortest digits that tell it from any other exponent
        std::array<char, 32> digits{' '};
        text.assign(
            digits.data(),
            std::to_chars(
                digits.data() + 1, digits.data() + digits.size(), exponent + 0)
                .ptr);
    }
    if (atIntersection)
    {
        text += " point intersection";
    }
    if ((parts & stencilPart) && stencil == stencilKind::points)
    {
        text += " stencil points";
    }
    return text;
}

std::string schemeOptions::spellRoles(const polyBoundaryMesh& patches) const
{
    std::string text;
    if (boundary != placement::automatic)
    {
        text += " boundary " + placementNames[boundary];
    }
    if (excludedPatches.size())
    {
        text += " exclude (" +
                joined(wordList(patches.names(), excludedPatches), " ") + ")";
    }
    return text;
}

} // namespace Foam::taylorGauss
