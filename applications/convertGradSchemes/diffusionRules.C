// SPDX-License-Identifier: GPL-3.0-or-later
//
// The rules for Laplacians and normal gradients, which -accurate brings in.

#include "rules.H"
#include "schemeLookup.H"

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
