// SPDX-License-Identifier: GPL-3.0-or-later
//
// The rules for the flux that the pressure equation corrects.
//
// A transient solver's flux holds the old velocity, and ddtCorr swaps that part
// for the old flux. Unless both terms get the correction for skewness, or
// neither does, it is counted again at every step.

#include "rules.H"
#include "schemeLookup.H"
#include "stockSolvers.H"

#include <algorithm>

namespace Foam::taylorGauss::convert
{

namespace
{

const std::string sectionName = "interpolationSchemes";

//- An entry that one of the two terms needs
struct fluxTerm
{
    std::string key;

    //- The name that a solver asks for, or one of them if the key is a pattern
    std::string name;

    tokens scheme;

    //- Whether an entry of the user's names this term
    bool owns(const std::string& other) const
    {
        return other == key || (key != name && matches(unquoted(key), other));
    }
};

std::vector<fluxTerm> termsOf(const fluxKind kind, const bool steady)
{
    const tokens ofItself{"taylorLinear"};
    const tokens ofVelocity = kind == fluxKind::relativeHbyA
                                  ? tokens{"taylorFlux", "Urel"}
                                  : tokens{"taylorFlux"};
    std::vector<fluxTerm> terms;
    const auto add = [&](const tokens& names, const tokens& scheme)
    {
        for (const std::string& name : names)
        {
            terms.push_back({name, name, scheme});
        }
    };

    switch (kind)
    {
    case fluxKind::velocity:
        add({"flux(U)"}, ofItself);
        break;
    case fluxKind::faceVelocity:
        add({"interpolate(U)", "interpolate(UPrevIter)"}, ofItself);
        break;
    case fluxKind::phaseVelocity:
        terms.push_back({R"x("flux\(U\..*\)")x", "flux(U.air)", ofItself});
        break;
    default:
        // All the usual names are set, since the application that a
        // controlDict names is often not the one that is run.
        add({"flux(HbyA)", "flux((rho*HbyA))", "interpolate(HbyA)",
             "interpolate((rho*HbyA))"},
            ofVelocity);
        terms.push_back(
            {R"x("flux\(HbyA\..*\)")x", "flux(HbyA.air)", ofVelocity});
        if (!steady)
        {
            terms.push_back(
                {R"x("flux\(U\..*_0\)")x", "flux(U.air_0)", ofItself});
        }
    }
    if (!steady)
    {
        terms.push_back(
            {R"x("(dotInterpolate|interpolate)\(.*U.*_0.*\)")x",
             "dotInterpolate(S,U_0)", ofItself});
    }
    return terms;
}

//- Whether an entry decides, or may decide, how a term is interpolated
bool governs(const textEntry& e, const fluxTerm& term, const section& entries)
{
    // One pattern cannot be matched against another, so go by its words.
    return &e == entryFor(entries, term.name) || term.owns(e.key) ||
           (e.isPattern() && matches(".*(flux|HbyA|U.*_0|dotInt).*", e.key));
}

//- An entry that stands in the way of converting all the terms, or null
const textEntry*
findObstacle(const section& entries, const std::vector<fluxTerm>& terms)
{
    for (const textEntry& e : entries)
    {
        const bool suits = e.value == tokens{"linear"} ||
                           e.value == tokens{"none"} ||
                           namesOurFaceScheme(e.value);
        if (!suits && std::any_of(
                          terms.begin(), terms.end(), [&](const fluxTerm& term)
                          { return governs(e, term, entries); }))
        {
            return &e;
        }
    }
    return nullptr;
}

} // namespace

void convertFluxes(plan& schemes, const std::string& solver)
{
    const fluxKind kind = fluxKindOf(solver);
    if (kind == fluxKind::unnamed)
    {
        schemes.notes.push_back(
            "The flux of " + solver +
            " has no fixed name, so it and the old velocity in ddtCorr both "
            "keep their interpolation.");
        return;
    }

    for (const auto& [name, reason] : schemes.blocked)
    {
        if (name.sectionName == sectionName)
        {
            schemes.notes.push_back(
                name.key + " cannot be set, as " + reason +
                ". So the flux and the old velocity in ddtCorr both keep their "
                "interpolation.");
            return;
        }
    }

    const std::vector<fluxTerm> terms = termsOf(kind, isSteady(schemes.wanted));
    if (const textEntry* obstacle =
            findObstacle(schemes.wanted.sections.at(sectionName), terms))
    {
        schemes.kept.push_back(
            {sectionName, *obstacle,
             "it is not plain 'linear'. The flux and the old velocity in "
             "ddtCorr must match, so neither is converted"});
        return;
    }

    for (const fluxTerm& term : terms)
    {
        const auto convert = [&](tokens& value) -> std::string
        {
            if (value != tokens{"linear"})
            {
                return namesOurFaceScheme(value) ? alreadyOurs
                                                 : "it names no scheme";
            }
            value = term.scheme;
            return "";
        };
        const sectionRule rule(sectionName, convert, schemes);
        rule.applyIf([&](const std::string& key) { return term.owns(key); });
        rule.add(term.key, term.name);
    }

    if (kind == fluxKind::unknown)
    {
        schemes.notes.push_back(
            (solver.empty() ? "The controlDict names no solver"
                            : solver + " is not a stock solver") +
            ", so its flux is assumed to be that of HbyA, as in pimpleFoam. If "
            "it has another name, give that taylorLinear too.");
    }
}

} // namespace Foam::taylorGauss::convert
