// SPDX-License-Identifier: GPL-3.0-or-later
//
// The rules for taylorCorrected and taylorLinear, which -accurate brings in.

#include "rules.H"
#include "schemeLookup.H"

#include <algorithm>

namespace Foam::taylorGauss::convert
{

namespace
{

const std::string alreadyOurs = "it is ours already";

const tokens linear{"linear"};
const tokens taylorLinear{"taylorLinear"};

//- How stock solvers name the flux that the pressure equation corrects.
//  Compressible ones include the density, and a few interpolate HbyA whole.
const tokens pressureFluxes{
    "flux(HbyA)", "flux((rho*HbyA))", "interpolate(HbyA)",
    "interpolate((rho*HbyA))"};

//- Terms whose names vary, so that only a pattern covers them
struct termFamily
{
    std::string expression;
    std::string example;
};

//- The same flux for each phase of an Euler-Euler solver
const termFamily phaseFluxes{R"(flux\(HbyA\..*\))", "flux(HbyA.phase)"};

//- A transient solver's HbyA holds the old velocity, and ddtCorr swaps that
//  part of the flux for the old flux. Unless both interpolate it alike, the
//  skewness correction is counted twice.
const termFamily oldVelocities{
    R"((dotInterpolate|interpolate)\(.*U.*_0.*\))", "dotInterpolate(S,U_0)"};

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

// The functions that convert a value return the reason why not, or nothing.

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
    if (isOneOf("taylorCorrected", value))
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

std::string convertConvection(tokens& value)
{
    const std::size_t start = !value.empty() && value[0] == "bounded" ? 1 : 0;
    if (value.size() < start + 2 ||
        !isOneOf(value[start], {"Gauss", "fusedGauss"}) ||
        value[start + 1] != "linear")
    {
        return isOneOf("taylorLinear", value) ? alreadyOurs
                                              : "it is not plain 'linear'";
    }
    value.resize(start);
    value.insert(value.end(), {"Gauss", "taylorLinear"});
    return "";
}

std::string convertInterpolation(tokens& value)
{
    if (value != linear)
    {
        return isOneOf("taylorLinear", value) ? alreadyOurs
                                              : "it is not plain 'linear'";
    }
    value = taylorLinear;
    return "";
}

//- Applies one of the functions above to chosen entries of a section
class sectionEditor
{
    std::string name_;
    section& entries_;
    std::string (*convert_)(tokens&);
    keptEntries& kept_;

public:
    sectionEditor(
        const std::string& name,
        settings& schemes,
        std::string (*convert)(tokens&),
        keptEntries& kept)
        : name_(name),
          entries_(schemes.sections.at(name)),
          convert_(convert),
          kept_(kept)
    {
    }

    //- Convert the entries whose keys pass a test
    template<class Test>
    void convertIf(const Test& test)
    {
        for (textEntry& e : entries_)
        {
            const std::string reason = test(e.key) ? convert_(e.value) : "";
            if (!reason.empty())
            {
                kept_.push_back({name_, e, reason});
            }
        }
    }

    //- Give a term an entry of its own, if the one it inherits should change
    void addTerm(const std::string& key, const std::string& term)
    {
        tokens value = schemeFor(entries_, term);
        if (value.empty() || findKey(entries_, key))
        {
            return;
        }

        const std::string reason = convert_(value);
        if (reason.empty())
        {
            entries_.push_back({key, value});
        }
        else if (reason != alreadyOurs)
        {
            kept_.push_back({name_, {key, value}, reason});
        }
    }

    void addFamily(const termFamily& family)
    {
        convertIf([&](const std::string& key)
                  { return matches(family.expression, key); });

        // A new pattern takes precedence over all of the user's
        const std::string key = '"' + family.expression + '"';
        for (const textEntry& e : entries_)
        {
            if (e.isPattern() && e.key != key && e.value != linear &&
                e.value != taylorLinear)
            {
                kept_.push_back(
                    {name_, e,
                     "a pattern for " + family.example +
                         " could hide it: add that term yourself"});
                return;
            }
        }
        addTerm(key, family.example);
    }
};

void convertCorrections(settings& schemes, keptEntries& kept)
{
    const auto all = [](const std::string&) { return true; };
    sectionEditor("laplacianSchemes", schemes, convertLaplacian, kept)
        .convertIf(all);
    sectionEditor("snGradSchemes", schemes, convertCorrection, kept)
        .convertIf(all);
}

void convertDivergences(settings& schemes, keptEntries& kept)
{
    sectionEditor editor("divSchemes", schemes, convertConvection, kept);
    editor.convertIf(isConvection);
    for (const std::string& term : usualConvection)
    {
        editor.addTerm(term, term);
    }
}

void convertFluxes(settings& schemes, keptEntries& kept)
{
    sectionEditor editor(
        "interpolationSchemes", schemes, convertInterpolation, kept);
    editor.convertIf([](const std::string& key)
                     { return isOneOf(key, pressureFluxes); });
    for (const std::string& term : pressureFluxes)
    {
        editor.addTerm(term, term);
    }

    // The remaining terms must match the flux, whatever the user chose for it
    const section& entries = schemes.sections.at("interpolationSchemes");
    if (schemeFor(entries, "flux(HbyA)") != taylorLinear)
    {
        return;
    }
    editor.addFamily(phaseFluxes);
    if (!isOneOf(
            "steadyState",
            schemeFor(schemes.sections.at("ddtSchemes"), "ddt(U)")))
    {
        editor.addFamily(oldVelocities);
    }
}

bool usesFaceSchemes(const settings& schemes)
{
    for (const auto& named : schemes.sections)
    {
        for (const textEntry& e : named.second)
        {
            if (isOneOf("taylorCorrected", e.value) ||
                isOneOf("taylorLinear", e.value))
            {
                return true;
            }
        }
    }
    return false;
}

} // namespace

void convertFaceSchemes(settings& schemes, keptEntries& kept)
{
    convertCorrections(schemes, kept);
    convertDivergences(schemes, kept);
    convertFluxes(schemes, kept);

    // Both schemes look up the gradient of whatever they are given, including
    // temporary fields whose names cannot be listed beforehand
    section& gradients = schemes.sections.at("gradSchemes");
    if (usesFaceSchemes(schemes) && schemeFor(gradients, "default").empty())
    {
        setEntry(gradients, "default", {"robustTaylorGauss"});
    }
}

} // namespace Foam::taylorGauss::convert
