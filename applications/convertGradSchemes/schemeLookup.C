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
        if (e->isPattern() &&
            matches(e->key.substr(1, e->key.size() - 2), term))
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

tokens schemeFor(const section& entries, const std::string& term)
{
    const textEntry* match = findMatch(entries, term);
    match = match ? match : findMatch(entries, "default");
    return match && match->value != tokens{"none"} ? match->value : tokens{};
}

} // namespace Foam::taylorGauss::convert
