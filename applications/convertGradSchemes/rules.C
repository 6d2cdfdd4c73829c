// SPDX-License-Identifier: GPL-3.0-or-later

#include "rules.H"

#include "gradEntry.H"
#include "schemeLookup.H"

namespace Foam::taylorGauss::convert
{

namespace
{

//- Our face schemes look up the gradient of whatever they are given, including
//  temporary fields whose names cannot be listed beforehand.
void addDefaultGradient(settings& schemes)
{
    bool isNeeded = false;
    for (const auto& named : schemes.sections)
    {
        for (const textEntry& e : named.second)
        {
            isNeeded = isNeeded || namesOurFaceScheme(e.value);
        }
    }
    section& gradients = schemes.sections.at("gradSchemes");
    if (isNeeded && schemeFor(gradients, "default").empty())
    {
        setEntry(gradients, "default", {"robustTaylorGauss"});
    }
}

//- An entry with a plain name, such as "unlimited", serves only the convection
//  schemes that name it.
void limitGradientsOfFields(plan& schemes)
{
    const section entries = schemes.wanted.sections.at("gradSchemes");
    for (const textEntry& e : entries)
    {
        if (e.key == "default" || e.isPattern() || startsWith(e.key, "grad("))
        {
            limitGradient(schemes, e.key);
        }
    }
}

} // namespace

std::string sectionRule::apply(textEntry& e) const
{
    const auto blocked = plan_.blocked.find({name_, e.key});
    return blocked == plan_.blocked.end() ? rule_(e.value) : blocked->second;
}

void sectionRule::applyIf(
    const std::function<bool(const std::string& key)>& test) const
{
    for (textEntry& e : plan_.wanted.sections.at(name_))
    {
        const std::string reason = test(e.key) ? apply(e) : "";
        if (!reason.empty())
        {
            plan_.kept.push_back({name_, e, reason});
        }
    }
}

void sectionRule::add(const std::string& key, const std::string& term) const
{
    section& entries = plan_.wanted.sections.at(name_);
    if (schemeFor(entries, term).empty() || findKey(entries, key))
    {
        return;
    }

    textEntry added = inheritedAs(key, *entryFor(entries, term));
    const std::string reason = apply(added);
    if (reason.empty())
    {
        entries.push_back(added);
    }
    else if (reason != alreadyOurs)
    {
        plan_.kept.push_back({name_, added, reason});
    }
}

void sectionRule::applyTo(const std::string& term) const
{
    applyIf([&](const std::string& key) { return key == term; });
    add(term, term);
}

bool isOurScheme(const std::string& word)
{
    return schemeKindOf(word) == schemeKind::ours ||
           namesOurFaceScheme({word}) || startsWith(word, "fastLimited") ||
           startsWith(word, "pointLimited");
}

void convertSchemes(plan& schemes, const regionFacts& facts, const depth mode)
{
    if (mode == depth::library)
    {
        addDefaultGradient(schemes.wanted);
        return;
    }

    // A file with no gradient at all is there only for the mesh utilities.
    if (schemes.wanted.sections.at("gradSchemes").empty())
    {
        return;
    }

    const bool accurate = mode == depth::accurate;
    convertGradients(schemes, facts, accurate);
    if (accurate)
    {
        const bool damps = convertCorrections(schemes);
        convertBuoyancy(schemes, facts);
        convertFluxes(schemes, facts.solver);
        convertWallDistance(schemes, facts);
        convertConvection(schemes, facts);
        addDefaultGradient(schemes.wanted);
        if (damps)
        {
            limitGradientsOfFields(schemes);
            protectPressureFromSlivers(schemes);
        }
    }
    limitTurbulenceGradients(schemes);
    convertPressureGradients(schemes, accurate);
    advise(schemes, accurate);
}

} // namespace Foam::taylorGauss::convert
