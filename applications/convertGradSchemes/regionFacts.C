// SPDX-License-Identifier: GPL-3.0-or-later

#include "regionFacts.H"

#include "dictionaryReader.H"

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

} // namespace

regionFacts factsOf(const std::string& caseFolder, const std::string& name)
{
    const std::string folder = name.substr(0, name.rfind('/'));
    const std::string region =
        folder == "system" ? "" : folder.substr(folder.find('/') + 1);
    return {
        solverOf(readIfPossible(caseFolder + "/system/controlDict"), region),
        hasVaryingStiffness(caseFolder + "/constant/" + region)};
}

} // namespace Foam::taylorGauss::convert
