// SPDX-License-Identifier: GPL-3.0-or-later
//
// Reads text with OpenFOAM's own parser, so that it means what a solver sees.

#pragma once

#include "entries.H"

namespace Foam::taylorGauss::convert
{

//- Call this before the rest.
void prepareParser();

//- What OpenFOAM makes of an included file's name, or nothing if it fails
std::string includedPath(const std::string& name, bool isInEtc);

// Both readers take the text as if it stood at the path, which is where
// #include starts from. They throw std::runtime_error if OpenFOAM rejects it.

//- The sections of an fvSchemes that the rules look at
settings readSchemes(const std::string& path, const std::string& text);

//- A controlDict's libs, in the section "", and each function's type and libs
settings readControl(const std::string& path, const std::string& text);

// The last two give nothing if the file is missing or unreadable.

std::string textIfPossible(const std::string& path);

//- Every entry of a file
settings readIfPossible(const std::string& path);

} // namespace Foam::taylorGauss::convert
