// SPDX-License-Identifier: GPL-3.0-or-later
//
// What the report says of the schemes that a converted case is left with.

#include "commandLine.H"
#include "gradEntry.H"
#include "rules.H"
#include "schemeLookup.H"

namespace Foam::taylorGauss::convert
{

namespace
{

// Each of the next three gives a cure for an entry that spoils a linear field.

std::string cureOfGradient(const textEntry& e)
{
    for (const std::string& word : e.value)
    {
        if (isLimiter(word) && !startsWith(word, "pointLimited"))
        {
            return "write 'pointLimited robustTaylorGauss 1'";
        }
    }
    return "";
}

std::string cureOfConvection(const textEntry& e)
{
    const auto has = [&](const char* word) { return isOneOf(word, e.value); };
    const bool isVelocity = matches(R"x(.*,U(rel)?([.\\].*)?\)"?)x", e.key);
    if (!isConvection(e.key) || has("none") || has("linearUpwind") ||
        has("taylorLinear"))
    {
        return "";
    }
    if (has("taylorSkew"))
    {
        return isVelocity && (has("limitedLinear") || has("vanLeer") ||
                              has("vanAlbada"))
                   ? "write the scheme's V form"
                   : "";
    }
    if (isMultivariate(e) || matches(".*,.*alpha.*", e.key))
    {
        return "no exact scheme keeps its bounds";
    }
    return isVelocity ? "write 'taylorSkew linearUpwindV grad(U)' after Gauss"
                      : "write 'taylorSkew limitedLinear 1' after Gauss";
}

std::string cureOfCorrection(const textEntry& e, const bool accurate)
{
    if (isOneOf("limited", e.value) && !endsWith(join(e.value), "limited 1") &&
        !endsWith(join(e.value), "orrected 1"))
    {
        return accurate
                   ? "write taylorDamped, with a pointLimited gradient"
                   : "use -accurate, which writes taylorDamped for 'limited'";
    }
    return accurate && (isOneOf("uncorrected", e.value) ||
                        isOneOf("orthogonal", e.value))
               ? "write taylorCorrected"
               : "";
}

void adviseOnOrder(plan& schemes, const bool accurate)
{
    std::map<std::string, std::string> namesByCure;
    for (const auto& [name, entries] : schemes.wanted.sections)
    {
        for (const textEntry& e : entries)
        {
            const std::string cure =
                isOneOf(name, {"laplacianSchemes", "snGradSchemes"})
                    ? cureOfCorrection(e, accurate)
                : accurate && name == "gradSchemes" ? cureOfGradient(e)
                : accurate && name == "divSchemes"  ? cureOfConvection(e)
                                                    : "";
            if (!cure.empty())
            {
                std::string& names = namesByCure[cure];
                names += (names.empty() ? "" : ", ") +
                         (name == "divSchemes" ? e.key : pathOf(name, e.key));
            }
        }
    }

    std::string line;
    for (const auto& [cure, names] : namesByCure)
    {
        line.append(line.empty() ? "" : "; ")
            .append(names)
            .append(" (" + cure + ")");
    }
    if (!line.empty())
    {
        schemes.notes.push_back(
            "On a skewed mesh these leave the solution first order: " + line +
            ".");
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

//- Our gradients guard against that fault, and stock ones do not.
void warnOfTransposing(plan& schemes)
{
    const tokens value =
        schemeFor(schemes.wanted.sections.at("gradSchemes"), "grad(U)");
    if (comRelease == 2412 && !value.empty() &&
        std::none_of(value.begin(), value.end(), isOurScheme))
    {
        schemes.notes.emplace_back(
            "conda-forge's build of v2412 gets the stress of a 3-D flow wrong "
            "with a stock grad(U). There, add 'cache { grad(U); }' to "
            "fvSolution.");
    }
}

} // namespace

void advise(plan& schemes, const bool accurate)
{
    warnOfStalling(schemes);
    warnOfTransposing(schemes);
    adviseOnOrder(schemes, accurate);
}

} // namespace Foam::taylorGauss::convert
