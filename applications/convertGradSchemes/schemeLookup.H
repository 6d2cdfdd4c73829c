// SPDX-License-Identifier: GPL-3.0-or-later
//
// Finds the entry that a solver would use for a term such as grad(p).

#pragma once

#include "entries.H"

namespace Foam::taylorGauss::convert
{

//- Whether a regular expression matches the whole text
bool matches(const std::string& expression, const std::string& text);

//- The entry that a term has or inherits, or null
const textEntry* entryFor(const section& entries, const std::string& term);

//- Empty if the solver would stop for want of a scheme
tokens schemeFor(const section& entries, const std::string& term);

bool isSteady(const settings& schemes);

} // namespace Foam::taylorGauss::convert
