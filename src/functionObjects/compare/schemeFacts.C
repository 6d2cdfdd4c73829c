// SPDX-License-Identifier: GPL-3.0-or-later

#include "schemeFacts.H"

#include "functionEntries.H"
#include "functionObjectPlatform.H"
#include "gradEntry.H"
#include "gradOperator.H"

namespace Foam::taylorGauss
{

namespace
{

//- The members that are second order at walls do not suit solvers, as
//  docs/choosing.md explains. A member's exponent follows its name.
bool suitsSolvers(const UList<token>& member)
{
    const std::string name = member.empty() ? "" : nameIn(member[0]);
    return name != "balancedTaylorGauss" && name != "quadraticLeastSquares" &&
           !(member.size() > 1 && member[1].isNumber() &&
             member[1].number() >= 2);
}

} // namespace

schemeFacts factsOf(const string& scheme, const fvMesh& mesh)
{
    schemeFacts facts{scheme, scheme, scheme, ""};
    entryParts parts;
    if (errorIn([&] { parts = splitEntry(scheme, mesh); }))
    {
        return facts;
    }

    facts.spelling =
        textOf(streamOf(parts.before + ' ' + parts.member + ' ' + parts.after));
    if (facts.spelling == "Gauss")
    {
        facts.spelling = "Gauss linear";
    }
    const ITstream tokens = streamOf(facts.spelling);
    const innerScheme inner(tokens);
    const label nTokens = tokens.size() - inner.start - inner.nLimiters;
    if (nTokens < 1)
    {
        return facts;
    }
    facts.unlimited = textOf(SubList<token>(tokens, nTokens, inner.start));

    const std::string name = nameIn(tokens[inner.start]);
    const schemeKind kind = schemeKindOf(name);
    facts.member =
        name == "conservativeTaylorGauss" || name == "pressureTaylorGauss"
            ? "robustTaylorGauss" + facts.unlimited.substr(name.size())
            : parts.member;
    facts.isOurs = !facts.member.empty() || kind == schemeKind::ours;
    facts.isStock =
        kind == schemeKind::stockGauss || kind == schemeKind::stockOther;
    facts.isForSolvers = suitsSolvers(streamOf(facts.member));
    return facts;
}

std::vector<schemeFacts> schemesOfCase(const fvMesh& mesh)
{
    std::vector<schemeFacts> schemes;
    for (const entry& item : gradSchemesOf(mesh))
    {
        if (item.isStream() && textOf(item.stream()) != "none")
        {
            schemeFacts facts = factsOf(textOf(item.stream()), mesh);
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
