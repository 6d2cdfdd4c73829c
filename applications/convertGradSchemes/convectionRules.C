// SPDX-License-Identifier: GPL-3.0-or-later
//
// The rules for convection.

#include "rules.H"
#include "schemeLookup.H"

#include <algorithm>
#include <regex>
#include <set>

namespace Foam::taylorGauss::convert
{

namespace
{

//- taylorSkew makes these exact for linear fields. linearUpwind is so already.
const tokens wrappedSchemes{"linear",     "LUST",          "linearUpwindV",
                            "vanLeer",    "vanLeerV",      "vanAlbada",
                            "vanAlbadaV", "limitedLinear", "limitedLinearV"};

//- Those that a case may leave to its default, or to a wide pattern
const tokens usualTerms{"div(phi,U)", "div(rhoPhi,U)", "div(phi,T)"};

//- Terms that must not be wrapped, and that a wide pattern may cover
const tokens boundedTerms{"div(phi,Yi_h)",        "div(phi,ft_b_ha_hau)",
                          "div(phi,alpha)",       "div(phi,alpha.air)",
                          "div(phi,alpha.water)", "div(phi,alpha.gas)",
                          "div(phi,alpha.liquid)"};

//- A pattern is judged by how it reads without its quotes and escapes.
std::string plainKey(std::string key)
{
    const auto isMark = [](const char c) { return c == '"' || c == '\\'; };
    key.erase(std::remove_if(key.begin(), key.end(), isMark), key.end());
    return key;
}

//- A population balance convects its size groups together, under the name
//  div(alphaRhoPhi.<phase>,f). A key that names its phases has them as words.
bool coversSizeGroups(const textEntry& e)
{
    static const std::regex word(R"(\w+)");
    return std::any_of(
        std::sregex_iterator(e.key.begin(), e.key.end(), word),
        std::sregex_iterator(),
        [&](const std::smatch& phase)
        {
            return e.key != "default" &&
                   entryFor({e}, "div(alphaRhoPhi." + phase.str() + ",f)");
        });
}

//- Why no scheme is to be wrapped for this entry, or nothing
std::string
obstacleOf(const textEntry& e, const section& entries, const regionFacts& facts)
{
    if (matches(".*,.*alpha.*", e.key))
    {
        return "a phase fraction must stay between 0 and 1";
    }
    if (isMultivariate(e))
    {
        return "it is a multivariate scheme";
    }
    for (const std::string& term : boundedTerms)
    {
        if (facts.mayHaveMixture && entryFor(entries, term) == &e)
        {
            return "it also covers " + term;
        }
    }
    return "";
}

//- The place of the interpolation scheme, or 0 if it is not inside Gauss
std::size_t placeOfScheme(const tokens& value)
{
    const std::size_t start = slice(value, 0, 1) == tokens{"bounded"} ? 1 : 0;
    return start + 1 < value.size() &&
                   isOneOf(value[start], {"Gauss", "fusedGauss"})
               ? start + 1
               : 0;
}

std::string convertTerm(tokens& value, const std::string& key, plan& schemes)
{
    if (namesOurFaceScheme(value))
    {
        return alreadyOurs;
    }
    const std::size_t place = placeOfScheme(value);
    const std::string name = place ? value[place] : "";
    if (!isOneOf(name, wrappedSchemes))
    {
        return name == "linearUpwind" ? "it is exact once its gradient is"
                                      : "taylorSkew would not make it exact";
    }

    // OpenFOAM ignores what follows a scheme's arguments.
    tokens scheme = slice(value, place, name == "linear" ? 1 : npos);
    if (name == "limitedLinearV" && isSteady(schemes.wanted))
    {
        const std::string gradient = "grad(" + key.substr(key.find(',') + 1);
        if (key[0] == '"' || !canLimitGradient(schemes, gradient))
        {
            return "it would stall a steady run inside taylorSkew too";
        }
        limitGradient(schemes, gradient);
        scheme = {"linearUpwindV", gradient};
        schemes.notes.push_back(
            key + " has linearUpwindV with a limited gradient, since "
                  "limitedLinearV can stall a steady run once its gradient is "
                  "exact.");
    }
    value = slice(value, 0, place - 1) + tokens{"Gauss", "taylorSkew"} + scheme;
    return "";
}

} // namespace

bool isConvection(const std::string& key)
{
    return matches(
        R"(div\((phi|rhoPhi|alphaRhoPhi)(\.[^,]*)?,.*\))", plainKey(key));
}

bool isMultivariate(const textEntry& e)
{
    return contains(e.key, "Yi_h") || contains(e.key, "ft_b") ||
           contains(join(e.value), "multivariate") || coversSizeGroups(e);
}

void convertConvection(plan& schemes, const regionFacts& facts)
{
    const auto convert =
        [&](const std::string& key, const std::string& obstacle)
    {
        const auto rule = [&](tokens& value)
        {
            return obstacle.empty() ? convertTerm(value, key, schemes)
                                    : obstacle;
        };
        sectionRule("divSchemes", rule, schemes).applyTo(key);
    };

    const section entries = schemes.wanted.sections.at("divSchemes");
    for (const textEntry& e : entries)
    {
        if (isConvection(e.key))
        {
            convert(e.key, obstacleOf(e, entries, facts));
        }
    }
    for (const std::string& term : usualTerms)
    {
        if (!findKey(entries, term))
        {
            convert(term, "");
        }
    }
}

// On tetrahedra, an unlimited gradient can drive turbulence below zero once
// grad(U) is exact, though the same case ran with Gauss linear for that.
void limitTurbulenceGradients(plan& schemes)
{
    const auto& sections = schemes.wanted.sections;
    std::set<std::string> limited, unlimited;
    for (const std::string field : {"k", "epsilon", "omega"})
    {
        // A default says nothing of whether the case has turbulence.
        const textEntry* const e =
            entryFor(sections.at("divSchemes"), "div(phi," + field + ")");
        const tokens value = e && e->key != "default" ? e->value : tokens();
        const std::string scheme =
            join(slice(value, placeOfScheme(value), npos));
        const bool namesGradient =
            matches("(taylorSkew )?(linearUpwind|LUST) .+", scheme);
        const std::string own = "grad(" + field + ")";
        const std::string key = namesGradient ? value.back() : own;
        if (schemeFor(sections.at("gradSchemes"), key) !=
            tokens{"robustTaylorGauss"})
        {
            continue;
        }

        // These schemes have diverged. A key of another name may serve U too.
        if (namesGradient ||
            matches("(vanLeer|MUSCL|SuperBee|QUICK|limitedCubic).*", scheme))
        {
            limited.insert(own);
            unlimited.insert(key);
        }
        else if (matches("(limitedLinear|vanAlbada|Minmod).*", scheme))
        {
            unlimited.insert(key);
        }
    }

    for (const std::string& key : limited)
    {
        limitGradient(schemes, key);
        unlimited.erase(key);
    }
    if (!unlimited.empty())
    {
        schemes.notes.push_back(
            "On tetrahedra, convection with an unlimited gradient can drive "
            "turbulence below zero. If the log keeps bounding it, write "
            "'pointLimited robustTaylorGauss 1' for: " +
            join(tokens(unlimited.begin(), unlimited.end())));
    }
}

} // namespace Foam::taylorGauss::convert
