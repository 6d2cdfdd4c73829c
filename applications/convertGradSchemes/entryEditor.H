// SPDX-License-Identifier: GPL-3.0-or-later
//
// Edits the texts of a case until OpenFOAM reads from them what is wanted.

#pragma once

#include "caseDictionary.H"

namespace Foam::taylorGauss::convert
{

struct goal
{
    const caseDictionary* dictionary;
    settings wanted;

    //- The entries that could not be given their value, each with the reason
    std::map<entryName, std::string> blocked = {};
};

//- Set and add entries. One that is not wanted stays, with the value that its
//  key would inherit. It sorts the goals, and returns false if more entries
//  have been blocked.
bool reachGoals(std::vector<goal>& goals);

} // namespace Foam::taylorGauss::convert
