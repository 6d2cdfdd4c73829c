// SPDX-License-Identifier: GPL-3.0-or-later

#include "regionFacts.H"

#include "caseFiles.H"
#include "dictionaryReader.H"
#include "schemeLookup.H"
#include "statements.H"

#include <algorithm>

namespace Foam::taylorGauss::convert
{

namespace
{

std::string solverOf(const settings& control, const std::string& region)
{
    // openfoam.org names a module, for the case or for each region.
    for (const tokens& name :
         {control.valueOf("regionSolvers", region),
          control.valueOf("", "application"), control.valueOf("", "solver")})
    {
        const std::string path = name.empty() ? "" : unquoted(name.front());
        const std::string program = path.substr(path.rfind('/') + 1);
        if (!isOneOf(program, {"", "foamRun", "foamMultiRun"}))
        {
            return program;
        }
    }
    return "";
}

bool hasVaryingStiffness(const std::string& constantFolder)
{
    for (const char* name : {"/mechanicalProperties", "/physicalProperties"})
    {
        const settings solid = readIfPossible(constantFolder + name);
        const tokens modulus = solid.valueOf("E", "type");
        if (!modulus.empty())
        {
            const tokens uniform{"uniform"};
            return modulus != uniform || solid.valueOf("nu", "type") != uniform;
        }
    }
    return false;
}

//- Whether regionProperties lists a region among the fluids
bool isListedAsFluid(
    const std::string& constantFolder, const std::string& region)
{
    const tokens list = readIfPossible(constantFolder + "/regionProperties")
                            .valueOf("", "regions");
    const tokens start{"fluid", "("};
    auto name =
        std::search(list.begin(), list.end(), start.begin(), start.end());
    for (name += name == list.end() ? 0 : 1; name != list.end() && *name != ")";
         ++name)
    {
        if (unquoted(*name) == region)
        {
            return true;
        }
    }
    return false;
}

std::string buoyantDensity(
    const std::string& constantFolder,
    const std::string& region,
    const std::string& solver)
{
    if (region.empty() && matches(".*[Bb]uoyant.*Foam", solver))
    {
        return contains(solver, "Boussinesq") ? "rhok" : "rho";
    }

    // openfoam.org's fluid modules are buoyant where they are given gravity.
    const bool isBuoyant =
        isOneOf(solver, {"fluid", "isothermalFluid", "multicomponentFluid"})
            ? mayExist(constantFolder + "/" + region + "/g")
            : isOneOf(
                  solver,
                  {"", "chtMultiRegionFoam", "chtMultiRegionSimpleFoam"}) &&
                  isListedAsFluid(constantFolder, region);
    return isBuoyant ? "rho" : "";
}

bool mayHaveMixture(const std::string& solver)
{
    return !matches(
        "(over)?(SRF|porous|[Rr]ho|rhoPorous|[Bb]uoyant|buoyantBoussinesq)?"
        "([Ss]imple|[Pp]imple|piso|ico|sonic|scalarTransport)(DyM)?Foam|"
        "incompressibleFluid|isothermalFluid|fluid",
        solver);
}

//- Every word in the mesh's list of patches, and in the files that will make it
tokens wordsOnPatches(const std::string& caseFolder, const std::string& region)
{
    tokens words;
    for (const std::string& folder : std::set<std::string>{
             "constant/polyMesh", "constant/polyMesh.orig",
             "processor0/constant/polyMesh", "system",
             pathOf(pathOf("constant", region), "polyMesh"),
             pathOf("system", region)})
    {
        for (const std::string& name : namesIn(caseFolder + folder))
        {
            if (matches(
                    "boundary|(blockMesh|snappyHexMesh|createPatch|"
                    "createBaffles)Dict.*",
                    name))
            {
                words.push_back(name);
                for (const statement& s : statementsOf(
                         textIfPossible(pathOf(caseFolder + folder, name))))
                {
                    for (const lexeme& item : s.value)
                    {
                        words.push_back(item.text);
                    }
                }
            }
        }
    }
    return words;
}

std::string againstExactDistance(
    const std::string& caseFolder,
    const std::string& region,
    const std::string& solver)
{
    const std::string motion =
        caseFolder + "constant/" + region + "/dynamicMeshDict";
    if (matches(".*(adjointOptimisation|[Ee]ngine).*", solver) ||
        (mayExist(motion) &&
         readIfPossible(motion).valueOf("", "dynamicFvMesh") !=
             tokens{"staticFvMesh"}))
    {
        return "the mesh may move";
    }

    const tokens words = wordsOnPatches(caseFolder, region);
    const auto hasStart = [&](const char* start)
    {
        return std::any_of(
            words.begin(), words.end(),
            [&](const std::string& word) { return startsWith(word, start); });
    };
    if (hasStart("cyclic"))
    {
        return "it does not see walls through a cyclic patch";
    }

    // With no wall, it would leave the distance at zero.
    const bool hasWall = isOneOf("wall", words) || hasStart("mappedWall") ||
                         hasStart("snappyHexMeshDict");
    return hasWall || words.empty() ? "" : "the mesh seems to have no wall";
}

} // namespace

regionFacts factsOf(const std::string& caseFolder, const std::string& name)
{
    const std::string folder = name.substr(0, name.rfind('/'));
    const std::string region =
        folder == "system" ? "" : folder.substr(folder.find('/') + 1);
    const std::string solver =
        solverOf(readIfPossible(caseFolder + "system/controlDict"), region);
    return {
        solver, hasVaryingStiffness(caseFolder + "constant/" + region),
        buoyantDensity(caseFolder + "constant", region, solver),
        mayHaveMixture(solver),
        againstExactDistance(caseFolder, region, solver)};
}

} // namespace Foam::taylorGauss::convert
