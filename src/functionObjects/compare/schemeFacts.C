// SPDX-License-Identifier: GPL-3.0-or-later

#include "schemeFacts.H"

#include "functionEntries.H"
#include "functionObjectPlatform.H"
#include "gradOperator.H"

#include <sstream>

namespace Foam::taylorGauss
{

namespace
{

std::string firstWordOf(const std::string& text)
{
    return text.substr(0, text.find(' '));
}

//- A limiter has its name and any parameter first, and its coefficient last
string withoutLimiters(const string& scheme)
{
    const ITstream tokens = streamOf(scheme);
    label first = 0;
    label end = tokens.size();
    while (end - first > 2 && tokens[first].isWord() &&
           tokens[first].wordToken().find("Limited") != word::npos)
    {
        --end;
        first += tokens[first + 1].isNumber() ? 2 : 1;
    }
    return entryText(SubList<token>(tokens, end - first, first));
}

bool isStockName(const std::string& name)
{
    const auto names = {
        "Gauss",
        "fusedGauss",
        "iterativeGauss",
        "leastSquares",
        "fusedLeastSquares",
        "pointCellsLeastSquares",
        "edgeCellsLeastSquares",
        "fourth"};
    return std::find(names.begin(), names.end(), name) != names.end();
}

//- Those that are second order at walls are not: see docs/choosing.md
bool suitsSolvers(const std::string& member)
{
    std::istringstream words(member);
    std::string name;
    double exponent = 0;
    words >> name >> exponent;
    return name != "balancedTaylorGauss" && name != "quadraticLeastSquares" &&
           exponent < 2;
}

} // namespace

schemeFacts factsOf(const string& scheme, const fvMesh& mesh)
{
    schemeFacts facts{scheme, scheme, scheme, ""};
    entryParts parts;
    try
    {
        const errorsThrow throwing;
        parts = splitEntry(scheme, mesh);
    }
    catch (const error&)
    {
        return facts;
    }

    facts.spelling = entryText(
        streamOf(parts.before + ' ' + parts.member + ' ' + parts.after));
    if (facts.spelling == "Gauss")
    {
        facts.spelling = "Gauss linear";
    }
    facts.unlimited = withoutLimiters(facts.spelling);

    const std::string name = firstWordOf(facts.unlimited);
    facts.member =
        name == "conservativeTaylorGauss" || name == "pressureTaylorGauss"
            ? "robustTaylorGauss" + facts.unlimited.substr(name.size())
            : parts.member;
    facts.isOurs = !facts.member.empty() || name == "correctedGauss";
    facts.isStock = isStockName(name);
    facts.isForSolvers = suitsSolvers(facts.member);
    return facts;
}

std::vector<schemeFacts> schemesOfCase(const fvMesh& mesh)
{
    std::vector<schemeFacts> schemes;
    for (const entry& item : gradSchemesOf(mesh))
    {
        if (item.isStream() && entryText(item.stream()) != "none")
        {
            schemeFacts facts = factsOf(entryText(item.stream()), mesh);
            if (!findSame(schemes, facts))
            {
                schemes.push_back(std::move(facts));
            }
        }
    }
    return schemes;
}

const schemeFacts*
findSame(const std::vector<schemeFacts>& schemes, const schemeFacts& wanted)
{
    const auto found = std::find_if(
        schemes.begin(), schemes.end(), [&](const schemeFacts& other)
        { return other.spelling == wanted.spelling; });
    return found == schemes.end() ? nullptr : &*found;
}

} // namespace Foam::taylorGauss
