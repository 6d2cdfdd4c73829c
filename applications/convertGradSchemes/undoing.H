// SPDX-License-Identifier: GPL-3.0-or-later
//
// Takes the last conversion out of a case's texts, and leaves the user's edits.
// Every run starts with this, so that it converts the user's own entries.

#pragma once

#include "foamCase.H"
#include "undoRecord.H"

namespace Foam::taylorGauss::convert
{

struct takenBack
{
    //- The record, with the mode and the edits that the next one inherits
    undoRecord record;

    //- Whether a block of release 1.1.0 has been taken out
    bool hadBlocks = false;

    //- The files that are not as the conversion left them
    std::set<const caseFile*> edited;

    //- The entries that the user has set since, by dictionary
    std::map<std::string, std::vector<entryName>> usersEntries;

    //- Why a stock scheme cannot be given back, if there is one
    std::string loss;
};

takenBack takeBackConversion(foamCase& theCase);

//- Whether any statement has one of our schemes, in force or not
bool namesOurScheme(const caseDictionary& dictionary);

} // namespace Foam::taylorGauss::convert
