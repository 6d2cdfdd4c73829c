// SPDX-License-Identifier: GPL-3.0-or-later
//
// The rules for diffusion and convection, which -accurate brings in.

#include "rules.H"
#include "schemeLookup.H"

#include <algorithm>

namespace Foam::taylorGauss::convert
{

namespace
{

//- A field that the flow carries. Phase fractions are not among them, since
//  they must stay between 0 and 1.
bool isConvection(std::string key)
{
    // A pattern is judged by how it reads without its quotes and escapes
    key.erase(
        std::remove_if(
            key.begin(), key.end(),
            [](const char c) { return c == '"' || c == '\\'; }),
        key.end());
    return matches(R"(div\((phi|rhoPhi|alphaRhoPhi)(\.[^,]*)?,.*\))", key) &&
           !matches(".*,.*alpha.*", key);
}

//- Those that a case may leave to a default of Gauss linear
const tokens usualConvection{"div(phi,U)", "div(rhoPhi,U)", "div(phi,T)"};

std::string convertCorrection(tokens& value)
{
    for (auto token = value.begin(); token != value.end(); ++token)
    {
        const auto next = token + 1;
        if (*token == "corrected")
        {
            *token = "taylorCorrected";
            return "";
        }

        // "limited 0.5" is short for "limited corrected 0.5"
        if (*token == "limited" && next != value.end() && isNumber(*next))
        {
            value.insert(next, "taylorCorrected");
            return "";
        }
        if (isOneOf(*token, {"uncorrected", "orthogonal"}))
        {
            return "it asks for no correction";
        }
    }
    if (namesOurFaceScheme(value))
    {
        return alreadyOurs;
    }
    return value == tokens{"none"} ? "it names no scheme"
                                   : "it does not use 'corrected'";
}

// The fused schemes are Gauss with its loops merged. Ours are tested inside
// Gauss itself, so both functions below put that in their place.

std::string convertLaplacian(tokens& value)
{
    if (value == tokens{"Gauss"})
    {
        value = {"Gauss", "linear", "corrected"};
    }
    const std::string reason = convertCorrection(value);
    if (reason.empty() && value.front() == "fusedGauss")
    {
        value.front() = "Gauss";
    }
    return reason;
}

std::string convertDivergence(tokens& value)
{
    const std::size_t start = !value.empty() && value[0] == "bounded" ? 1 : 0;
    if (value.size() < start + 2 ||
        !isOneOf(value[start], {"Gauss", "fusedGauss"}) ||
        value[start + 1] != "linear")
    {
        return namesOurFaceScheme(value) ? alreadyOurs
                                         : "it is not plain 'linear'";
    }
    value = slice(value, 0, start) + tokens{"Gauss", "taylorLinear"};
    return "";
}

} // namespace

void convertCorrections(plan& schemes)
{
    sectionRule("laplacianSchemes", convertLaplacian, schemes).applyToAll();
    sectionRule("snGradSchemes", convertCorrection, schemes).applyToAll();
}

void convertConvection(plan& schemes)
{
    const sectionRule rule("divSchemes", convertDivergence, schemes);
    rule.applyIf(isConvection);
    for (const std::string& term : usualConvection)
    {
        rule.add(term, term);
    }
}

void warnOfStalling(plan& schemes)
{
    for (const textEntry& e : schemes.wanted.sections.at("divSchemes"))
    {
        if (isSteady(schemes.wanted) && isOneOf("limitedLinearV", e.value))
        {
            schemes.notes.push_back(
                "A steady run with limitedLinearV can stall once its gradient "
                "is exact. If it does, write 'bounded Gauss linearUpwindV "
                "grad(U)' for " +
                e.key +
                ", and 'pointLimited robustTaylorGauss 1' for grad(U).");
        }
    }
}

} // namespace Foam::taylorGauss::convert
