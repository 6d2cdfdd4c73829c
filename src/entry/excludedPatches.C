// SPDX-License-Identifier: GPL-3.0-or-later

#include "excludedPatches.H"

#include "processorPolyPatch.H"

namespace Foam::taylorGauss
{

namespace
{

wordRe patternOf(const entryReader& entry, const token& name)
{
    if (!name.isWord() && !isQuoted(name))
    {
        entry.fail(
            "Found " + quoted(name) +
            " where 'exclude' takes a patch name, a group, a quoted regular "
            "expression, or a list of those in brackets.");
    }

    wordRe pattern;
    if (errorIn([&] { pattern = patternIn(name); }))
    {
        entry.fail(
            quoted(name) + " in 'exclude' is not a valid regular expression.");
    }
    return pattern;
}

//- Processor patches never match, so that all ranks agree
void addMatches(
    const entryReader& entry,
    const token& name,
    const polyBoundaryMesh& patches,
    labelHashSet& excluded)
{
    const wordRe pattern = patternOf(entry, name);
    DynamicList<word> accepted;
    bool found = false;

    for (label patchi = 0;
         patchi < patches.size() && !isA<processorPolyPatch>(patches[patchi]);
         ++patchi)
    {
        const polyPatch& patch = patches[patchi];
        const bool matches =
            pattern.match(patch.name()) ||
            std::any_of(
                patch.inGroups().begin(), patch.inGroups().end(),
                [&](const word& group) { return pattern.match(group); });

        if (!isA<coupledPolyPatch>(patch))
        {
            accepted.append(patch.name());
        }
        else if (matches)
        {
            entry.fail(
                quoted(name) + " in 'exclude' matches the coupled patch '" +
                patch.name() +
                "'. Only patches that are not coupled can be excluded.");
        }
        if (matches)
        {
            excluded.insert(patchi);
            found = true;
        }
    }

    if (!found)
    {
        entry.fail(
            quoted(name) +
            " in 'exclude' matches no patch or group. These patches can be "
            "excluded: " +
            joined(accepted, ", ") + ".");
    }
}

} // namespace

labelList readExcluded(entryReader& entry, const polyBoundaryMesh& patches)
{
    labelHashSet excluded;
    if (!entry.peek().isLabel() && entry.peek() != token::BEGIN_LIST)
    {
        addMatches(entry, entry.next(), patches, excluded);
        return excluded.sortedToc();
    }

    // OpenFOAM writes a list with its size in front
    const token size = entry.peek().isLabel() ? entry.next() : token();
    if (entry.next() != token::BEGIN_LIST)
    {
        addMatches(entry, size, patches, excluded);
    }
    label nNames = 0;
    for (; entry.peek() != token::END_LIST; ++nNames)
    {
        addMatches(entry, entry.next(), patches, excluded);
    }
    entry.next();

    if (size.isLabel() && size.labelToken() != nNames)
    {
        entry.fail(
            "The list in 'exclude' has " + std::to_string(nNames) +
            " names, but " + quoted(size) + " in front.");
    }
    return excluded.sortedToc();
}

} // namespace Foam::taylorGauss
