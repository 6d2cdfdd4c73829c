// SPDX-License-Identifier: GPL-3.0-or-later
//
// The rules for gradSchemes: the limiting stays, and the scheme inside changes.

#include "rules.H"
#include "schemeLookup.H"

namespace Foam::taylorGauss::convert
{

namespace
{

const tokens stockGaussSchemes{"Gauss", "fusedGauss", "iterativeGauss"};

const tokens otherStockSchemes{
    "leastSquares", "pointCellsLeastSquares", "edgeCellsLeastSquares",
    "fusedLeastSquares", "fourth"};

const tokens ourSchemes{"robustTaylorGauss",    "conservativeTaylorGauss",
                        "taylorGauss",          "interpTaylorGauss",
                        "balancedTaylorGauss",  "correctedGauss",
                        "weightedLeastSquares", "weightedLeastSquaresArea",
                        "quadraticLeastSquares"};

//- Without a limiter function, such as <cubic>
const tokens limiters{"cellLimited",   "cellMDLimited", "faceLimited",
                      "faceMDLimited", "fastLimited",   "pointLimited"};

const tokens interpolationsWithoutArguments{
    "linear", "pointLinear", "cubic", "midPoint", "harmonic", "reverseLinear"};

//- Where the innermost scheme starts, and how many limiters are round it
struct nesting
{
    std::size_t start = 0;
    std::size_t nLimiters = 0;
};

nesting findInnerScheme(const tokens& value)
{
    nesting inner;
    while (inner.start < value.size())
    {
        const std::string& name = value[inner.start];
        if (!isOneOf(name.substr(0, name.find('<')), limiters))
        {
            break;
        }

        // The cubic function has a number of its own ahead of the scheme
        inner.start += name.find("<cubic>") == std::string::npos ? 1 : 2;
        ++inner.nLimiters;
    }
    return inner;
}

//- Just past a stock scheme's arguments, where the limiters' numbers start.
//  OpenFOAM ignores spare tokens after those, so count forwards if possible.
std::size_t endOfStockScheme(const tokens& value, const nesting& inner)
{
    const std::string& name = value[inner.start];
    const std::size_t next = inner.start + 1;
    if (!isOneOf(name, stockGaussSchemes))
    {
        return next;
    }
    if (next < value.size() &&
        isOneOf(value[next], interpolationsWithoutArguments))
    {
        return next + (name == "iterativeGauss" ? 2 : 1);
    }
    return value.size() - inner.nLimiters;
}

//- fastLimited is written like cellLimited, and gives the same result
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

//- Convert an entry's value, or give the reason why not
std::string convertGradient(tokens& value)
{
    const nesting inner = findInnerScheme(value);
    if (inner.start >= value.size())
    {
        return "it names no scheme";
    }

    const std::string& name = value[inner.start];
    if (name == "none")
    {
        return "it names no scheme";
    }
    if (isOneOf(name, ourSchemes))
    {
        const bool couldBeFaster = fastestForm(value[0]) != value[0];
        return couldBeFaster ? "it is ours already (fastLimited is faster)"
                             : "it is ours already";
    }
    if (!isOneOf(name, stockGaussSchemes) && !isOneOf(name, otherStockSchemes))
    {
        return "'" + name + "' is not a stock gradient scheme";
    }

    tokens converted;
    for (std::size_t i = 0; i < inner.start; ++i)
    {
        converted.push_back(fastestForm(value[i]));
    }
    converted.emplace_back("robustTaylorGauss");

    const std::size_t end = endOfStockScheme(value, inner);
    for (std::size_t i = end; i < end + inner.nLimiters; ++i)
    {
        if (i >= value.size() || !isNumber(value[i]))
        {
            return "its limiter has no coefficient";
        }
        converted.push_back(value[i]);
    }
    value = converted;
    return "";
}

} // namespace

void convertGradients(settings& schemes, keptEntries& kept)
{
    for (textEntry& e : schemes.sections.at("gradSchemes"))
    {
        const std::string reason = convertGradient(e.value);
        if (!reason.empty())
        {
            kept.push_back({"gradSchemes", e, reason});
        }
    }
}

void convertPressureGradients(settings& schemes, keptEntries& kept)
{
    section& entries = schemes.sections.at("gradSchemes");

    // Solvers with gravity use p_rgh, and potentialFreeSurfaceFoam uses p_gh
    for (const char* term : {"grad(p)", "grad(p_rgh)", "grad(p_gh)"})
    {
        tokens value = schemeFor(entries, term);
        const nesting inner = findInnerScheme(value);

        // Options after the name are the user's tuning of that very scheme
        if (value.size() == inner.start + 1 + inner.nLimiters &&
            value[inner.start] == "robustTaylorGauss")
        {
            value[inner.start] = "conservativeTaylorGauss";
            setEntry(entries, term, value);
        }
        else if (!value.empty() && !findKey(entries, term))
        {
            kept.push_back(
                {"gradSchemes", {term, value}, "the case chose that scheme"});
        }
    }
}

} // namespace Foam::taylorGauss::convert
