// SPDX-License-Identifier: GPL-3.0-or-later
//
// The grammar of an entry in gradSchemes:
//
//     entry    limiter [ratio] entry coefficient
//              correctedGauss entry|none [boundary choice]
//              scheme [arguments]
//
// entryReader follows it for one scheme, and entryOptions reads the arguments
// of ours. This header links to nothing, so convertGradSchemes uses it too.

#pragma once

#include "token.H"

#include <algorithm>
#include <initializer_list>
#include <string>

namespace Foam::taylorGauss
{

//- What the first word of an entry names
enum class schemeKind : char
{
    limiter,    //!< Stock, ours or anybody's
    stockGauss, //!< It takes an interpolation scheme
    stockOther, //!< It takes no argument
    ours,
    unknown
};

inline bool isLimiter(const std::string& name)
{
    return name.find("Limited") != std::string::npos;
}

//- The cubic limiter function has a ratio ahead of the inner scheme.
inline bool takesRatio(const std::string& limiter)
{
    return limiter.find("<cubic>") != std::string::npos;
}

inline schemeKind schemeKindOf(const std::string& name)
{
    const auto isOneOf = [&](const std::initializer_list<const char*> names)
    { return std::find(names.begin(), names.end(), name) != names.end(); };

    if (isLimiter(name))
    {
        return schemeKind::limiter;
    }
    if (isOneOf({"Gauss", "fusedGauss", "iterativeGauss"}))
    {
        return schemeKind::stockGauss;
    }
    if (isOneOf(
            {"leastSquares", "fusedLeastSquares", "pointCellsLeastSquares",
             "edgeCellsLeastSquares", "fourth"}))
    {
        return schemeKind::stockOther;
    }
    return isOneOf(
               {"robustTaylorGauss", "conservativeTaylorGauss",
                "pressureTaylorGauss", "taylorGauss", "interpTaylorGauss",
                "balancedTaylorGauss", "correctedGauss", "weightedLeastSquares",
                "weightedLeastSquaresArea", "quadraticLeastSquares"})
               ? schemeKind::ours
               : schemeKind::unknown;
}

//- The name that a token gives, which is empty for a number or a bracket
inline std::string nameIn(const token& t)
{
    return t.isWord()     ? std::string(t.wordToken())
           : t.isString() ? std::string(t.stringToken())
                          : std::string();
}

inline std::string nameIn(std::string typed)
{
    return typed;
}

//- The scheme inside an entry's limiters
struct innerScheme
{
    //- The place of its name, which is past the end if the entry has none
    label start = 0;

    //- As many coefficients follow its arguments.
    label nLimiters = 0;

    //- The entry is a list of tokens, or of strings as they would be typed.
    template<class Entry>
    explicit innerScheme(const Entry& entry)
    {
        for (; start < label(entry.size()) && isLimiter(nameIn(entry[start]));
             ++nLimiters)
        {
            start += takesRatio(nameIn(entry[start])) ? 2 : 1;
        }
    }
};

} // namespace Foam::taylorGauss
