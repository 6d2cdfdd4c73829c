// SPDX-License-Identifier: GPL-3.0-or-later
//
// Finds the dictionaries of a case that a conversion is about.

#pragma once

#include "caseDictionary.H"

#include <deque>

namespace Foam::taylorGauss::convert
{

struct foamCase
{
    caseFiles files;

    //- The controlDict, then the fvSchemes of each region
    std::deque<caseDictionary> dictionaries;

    //- Each system/<folder>/fvSchemes whose folder is not a region's
    std::vector<std::string> otherSchemes;

    //- It throws std::runtime_error if a file is missing or cannot be read.
    explicit foamCase(const std::string& folder);
};

} // namespace Foam::taylorGauss::convert
