// SPDX-License-Identifier: GPL-3.0-or-later
//
// The rules for Laplacians and normal gradients, which -accurate brings in.

#include "rules.H"
#include "schemeLookup.H"

#include <algorithm>
#include <cstdlib>

namespace Foam::taylorGauss::convert
{

namespace
{

//- The value from "limited" on is "limited [corrected] psi".
std::string convertLimited(tokens& value, std::size_t start, const bool mayDamp)
{
    const bool namesInner = slice(value, start + 1, 1) == tokens{"corrected"};
    const tokens limit = slice(value, start + (namesInner ? 2 : 1), 1);
    if (limit.empty() || !isNumber(limit[0]))
    {
        return "it does not use 'corrected'";
    }

    // A limit of 0 leaves no correction, and a limit of 1 leaves all of it.
    const double psi = std::strtod(limit[0].c_str(), nullptr);
    if (psi <= 0)
    {
        return "it asks for no correction";
    }
    value = slice(value, 0, start) +
            (psi >= 1  ? tokens{"taylorCorrected"}
             : mayDamp ? tokens{"taylorDamped"}
                       : tokens{"limited", "taylorCorrected", limit[0]});
    return "";
}

std::string convertCorrection(tokens& value, const bool mayDamp)
{
    if (namesOurFaceScheme(value))
    {
        return alreadyOurs;
    }
    for (std::size_t i = 0; i < value.size(); ++i)
    {
        if (value[i] == "corrected")
        {
            value[i] = "taylorCorrected";
            return "";
        }
        if (value[i] == "limited")
        {
            return convertLimited(value, i, mayDamp);
        }
        if (isOneOf(value[i], {"uncorrected", "orthogonal"}))
        {
            return "it asks for no correction";
        }
    }
    return value == tokens{"none"} ? "it names no scheme"
                                   : "it does not use 'corrected'";
}

std::string convertLaplacian(tokens& value, const bool mayDamp)
{
    if (value == tokens{"Gauss"})
    {
        value = {"Gauss", "linear", "corrected"};
    }

    // fusedGauss is Gauss with its loops merged. Ours are tested inside Gauss.
    std::string reason = convertCorrection(value, mayDamp);
    if (reason.empty() && value.front() == "fusedGauss")
    {
        value.front() = "Gauss";
    }
    return reason;
}

} // namespace

bool convertCorrections(plan& schemes)
{
    // On bad cells taylorDamped is stable only with a limited gradient.
    const bool mayDamp = canLimitGradient(schemes, "default");
    bool damps = false;
    for (const auto convert : {convertLaplacian, convertCorrection})
    {
        const auto rule = [&](tokens& value)
        {
            std::string reason = convert(value, mayDamp);
            damps |= reason.empty() && isOneOf("taylorDamped", value);
            return reason;
        };
        sectionRule(
            convert == convertLaplacian ? "laplacianSchemes" : "snGradSchemes",
            rule, schemes)
            .applyToAll();
    }
    return damps;
}

void protectPressureFromSlivers(plan& schemes)
{
    // Beside a sliver, "linear" gives a face the sliver's tiny 1/A. The
    // pressure then grows to push the flux through, and flings the larger cell
    // away.
    const tokens clipped{"clippedLinear", "0.33"};
    const tokens damped{"Gauss", "linear", "taylorDamped"};
    const tokens wanted = tokens{"Gauss"} + clipped + tokens{"taylorDamped"};

    const auto replace =
        [&](const std::string& sectionName, const std::string& pattern,
            const std::string& term, const tokens& from, const tokens& to)
    {
        const sectionRule rule(
            sectionName,
            [&](tokens& value)
            {
                value = to;
                return "";
            },
            schemes);
        const section entries = schemes.wanted.sections.at(sectionName);
        rule.applyIf(
            [&](const std::string& key)
            {
                return matches(pattern, key) &&
                       findKey(entries, key)->value == from;
            });

        // A new pattern would hide one of the case's own.
        const bool wouldHide = std::any_of(
            entries.begin(), entries.end(),
            [&](const textEntry& e)
            {
                return e.isPattern() && e.value != from &&
                       !namesOurFaceScheme(slice(e.value, 0, 1));
            });
        if (!wouldHide && schemeFor(entries, term) == from)
        {
            rule.add('"' + pattern + '"', term);
        }
    };

    // Some solvers leave 1/A to the Laplacian, and others interpolate it first.
    replace(
        "laplacianSchemes", R"x(laplacian\(.*,p\))x", "laplacian(rAU,p)",
        damped, wanted);
    replace(
        "interpolationSchemes", R"x(interpolate\(.*(rAU|A\(U\))\)+)x",
        "interpolate(rAU)", {"linear"}, clipped);
}

void convertBuoyancy(plan& schemes, const regionFacts& facts)
{
    const tokens ofPressure =
        schemeFor(schemes.wanted.sections.at("snGradSchemes"), "snGrad(p_rgh)");
    const auto rule = [&](tokens& value) -> std::string
    {
        if (value != ofPressure)
        {
            return value == tokens{"taylorHydrostatic"}
                       ? alreadyOurs
                       : "the case chose another scheme than that of p_rgh";
        }
        value = {"taylorHydrostatic"};
        return "";
    };
    if (!facts.buoyantDensity.empty())
    {
        sectionRule("snGradSchemes", rule, schemes)
            .applyTo("snGrad(" + facts.buoyantDensity + ")");
    }
}

} // namespace Foam::taylorGauss::convert
