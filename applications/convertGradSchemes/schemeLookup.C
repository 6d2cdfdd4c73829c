// SPDX-License-Identifier: GPL-3.0-or-later
//
// A term's own entry comes first, then the last pattern, then the default.

#include "schemeLookup.H"

#include "regExp.H"

namespace Foam::taylorGauss::convert
{

namespace
{

const textEntry* findMatch(const section& entries, const std::string& term)
{
    const textEntry* match = findKey(entries, term);
    for (auto e = entries.rbegin(); !match && e != entries.rend(); ++e)
    {
        if (e->isPattern() && matches(unquoted(e->key), term))
        {
            match = &*e;
        }
    }
    return match;
}

} // namespace

bool matches(const std::string& expression, const std::string& text)
{
    return regExp(expression).match(text);
}

const textEntry* entryFor(const section& entries, const std::string& term)
{
    const textEntry* match = findMatch(entries, term);
    return match ? match : findMatch(entries, "default");
}

tokens schemeFor(const section& entries, const std::string& term)
{
    const textEntry* match = entryFor(entries, term);
    return match && match->value != tokens{"none"} ? match->value : tokens{};
}

bool isSteady(const settings& schemes)
{
    return isOneOf(
        "steadyState", schemeFor(schemes.sections.at("ddtSchemes"), "ddt(U)"));
}

} // namespace Foam::taylorGauss::convert
