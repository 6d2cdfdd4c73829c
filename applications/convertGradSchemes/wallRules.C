// SPDX-License-Identifier: GPL-3.0-or-later
//
// The rule for the wall distance, which -accurate brings in.
//
// meshWave measures to the centre of a wall's face, which is the nearest point
// only for the cells straight above it.

#include "commandLine.H"
#include "rules.H"

namespace Foam::taylorGauss::convert
{

void convertWallDistance(plan& schemes, const regionFacts& facts)
{
    const entryName method{"wallDist", "method"};
    const entryName sharing{"wallDist/exactDistanceCoeffs", "method"};
    if (schemes.wanted.valueOf(method.sectionName, method.key) !=
        tokens{"meshWave"})
    {
        return;
    }

    std::string obstacle =
        comRelease < 2412 ? "it is known to work in parallel only from v2412 on"
                          : facts.againstExactDistance;
    for (const entryName& name : {method, sharing})
    {
        obstacle =
            schemes.blocked.count(name) ? schemes.blocked.at(name) : obstacle;
    }
    if (!obstacle.empty())
    {
        schemes.notes.push_back(
            "The wall distance by meshWave can put the friction a few percent "
            "off "
            "on triangles and tetrahedra. " +
            (comRelease ? "exactDistance is not set, as " + obstacle + "."
                        : "On those, try a higher nCorrectors in wallDist."));
        return;
    }

    // exactDistance would share out the wall by the method of decomposeParDict,
    // which fails with scotch. With none, each rank keeps its own faces.
    auto& sections = schemes.wanted.sections;
    setEntry(sections[method.sectionName], method.key, {"exactDistance"});
    if (!schemes.wanted.find(sharing))
    {
        setEntry(sections[sharing.sectionName], sharing.key, {"none"});
    }
    schemes.notes.emplace_back(
        "exactDistance does not follow a wall that moves. Convert again if you "
        "set the mesh moving.");
}

} // namespace Foam::taylorGauss::convert
