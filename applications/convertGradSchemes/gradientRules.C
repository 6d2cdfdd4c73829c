// SPDX-License-Identifier: GPL-3.0-or-later
//
// The rules for gradSchemes: the limiting stays, and the scheme inside changes.

#include "gradEntry.H"
#include "rules.H"
#include "schemeLookup.H"

namespace Foam::taylorGauss::convert
{

namespace
{

const tokens robust{"robustTaylorGauss"};

//- These aim at a linear field's value on the face, so an exact gradient does
//  their job. Any other interpolation is there for a purpose of its own.
const std::vector<tokens> plainInterpolations{
    {"linear"}, {"pointLinear"}, {"taylorLinear"}, {"skewCorrected", "linear"}};

//- How many tokens the plain interpolation at this place has, or 0
std::size_t plainInterpolationAt(const tokens& value, const std::size_t place)
{
    for (const tokens& plain : plainInterpolations)
    {
        if (slice(value, place, plain.size()) == plain)
        {
            return plain.size();
        }
    }
    return 0;
}

//- cellLimited clips a linear field on a skewed mesh, and pointLimited does
//  not.
std::string exactForm(const std::string& token)
{
    const std::string fast = fastestForm(token);
    return fast == token ? token : "point" + fast.substr(fast.find("Limited"));
}

std::string
convertGradient(tokens& value, const regionFacts& facts, const bool accurate)
{
    const innerScheme inner(value);
    const std::size_t start = inner.start;
    if (start >= value.size() || value[start] == "none")
    {
        return "it names no scheme";
    }

    // OpenFOAM ignores spare tokens, so count forwards to the coefficients.
    const std::string& name = value[start];
    std::size_t end = start + 1;
    switch (schemeKindOf(name))
    {
    case schemeKind::ours:
        return fastestForm(value[0]) == value[0]
                   ? alreadyOurs
                   : alreadyOurs + " (fastLimited is faster)";
    case schemeKind::stockGauss:
        if (end < value.size() && !plainInterpolationAt(value, end))
        {
            return "ours would not do what '" + value[end] + "' was chosen for";
        }
        end += plainInterpolationAt(value, end);
        end += name == "iterativeGauss" ? 1 : 0;
        break;
    case schemeKind::stockOther:
        if (facts.hasVaryingStiffness)
        {
            return "it does better than ours where the stiffness jumps";
        }
        break;
    default:
        return "'" + name + "' is not a stock gradient scheme";
    }

    const tokens coefficients = slice(value, end, inner.nLimiters);
    if (std::count_if(coefficients.begin(), coefficients.end(), isNumber) <
        inner.nLimiters)
    {
        return "its limiter has no coefficient";
    }
    value.resize(start);
    std::transform(
        value.begin(), value.end(), value.begin(),
        accurate ? exactForm : fastestForm);
    value = value + robust + coefficients;
    return "";
}

//- Options after the name would be the user's tuning of that very scheme.
bool isPlainRobust(const tokens& value)
{
    const innerScheme inner(value);
    return label(value.size()) == inner.start + 1 + inner.nLimiters &&
           value[inner.start] == robust.front();
}

std::string convertPressureGradient(tokens& value, const bool accurate)
{
    if (!isPlainRobust(value))
    {
        return "the case chose that scheme";
    }

    const innerScheme inner(value);
    value[inner.start] =
        accurate ? "pressureTaylorGauss" : "conservativeTaylorGauss";

    // pressureTaylorGauss has such a limiter inside its sum.
    if (accurate && inner.nLimiters == 1 &&
        matches("(cell|fast|point)Limited.*", value[0]))
    {
        value = {value[inner.start]};
    }
    return "";
}

//- Solvers with gravity balance snGrad(p_rgh) against snGrad(rho), so the two
//  must be corrected by one gradient. A limiter on either is given to both.
void matchDensityGradient(plan& schemes)
{
    section& entries = schemes.wanted.sections.at("gradSchemes");
    std::string leader = "grad(rho)";
    std::string follower = "grad(p_rgh)";
    const tokens density = schemeFor(entries, leader);
    const tokens pressure = schemeFor(entries, follower);
    if (density == pressure || density.empty() || pressure.empty())
    {
        return;
    }
    if (!isPlainRobust(density) || !isPlainRobust(pressure))
    {
        schemes.notes.emplace_back(
            "grad(p_rgh) and grad(rho) differ. With gravity, give them one "
            "scheme, or a fluid at rest is stirred.");
        return;
    }

    if (density == robust)
    {
        std::swap(leader, follower);
    }
    const tokens shared = schemeFor(entries, leader);
    const auto follow = [&](tokens& value)
    {
        value = shared;
        return "";
    };
    sectionRule("gradSchemes", follow, schemes).applyTo(follower);
}

} // namespace

std::string fastestForm(const std::string& token)
{
    for (const std::string function : {"", "<cubic>", "<Venkatakrishnan>"})
    {
        if (token == "cellLimited" + function)
        {
            return "fastLimited" + function;
        }
    }
    return token;
}

void convertGradients(
    plan& schemes, const regionFacts& facts, const bool accurate)
{
    const auto rule = [&](tokens& value)
    { return convertGradient(value, facts, accurate); };
    sectionRule("gradSchemes", rule, schemes).applyToAll();
}

bool canLimitGradient(const plan& schemes, const std::string& term)
{
    // A default that is missing will be robustTaylorGauss.
    const tokens value =
        schemeFor(schemes.wanted.sections.at("gradSchemes"), term);
    return innerScheme(value).nLimiters > 0 ||
           ((value.empty() || value == robust) &&
            !schemes.blocked.count({"gradSchemes", term}));
}

void limitGradient(plan& schemes, const std::string& term)
{
    const tokens value =
        schemeFor(schemes.wanted.sections.at("gradSchemes"), term);
    const auto limit = [](tokens& unlimited)
    {
        unlimited = {"pointLimited", robust.front(), "1"};
        return "";
    };
    if (value == robust)
    {
        sectionRule("gradSchemes", limit, schemes).applyTo(term);
    }
}

void convertPressureGradients(plan& schemes, const bool accurate)
{
    const auto rule = [&](tokens& value)
    { return convertPressureGradient(value, accurate); };

    // potentialFreeSurfaceFoam has p_gh where the others have p.
    for (const char* term : {"grad(p)", "grad(p_gh)"})
    {
        sectionRule("gradSchemes", rule, schemes).applyTo(term);
    }
    matchDensityGradient(schemes);
}

} // namespace Foam::taylorGauss::convert
