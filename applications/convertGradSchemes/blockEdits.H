// SPDX-License-Identifier: GPL-3.0-or-later
//
// Moves what the user has written inside a block of release 1.1.0 to the
// entries that the block overrode.

#pragma once

#include "caseDictionary.H"
#include "undoRecord.H"

namespace Foam::taylorGauss::convert
{

//- Do that, and remove the block. The entries that the user's have replaced are
//  added to the list. It returns a note for the report, if there is a block.
std::string dissolveEditedBlock(
    const caseDictionary& dictionary, std::vector<replacedEntry>& replaced);

} // namespace Foam::taylorGauss::convert
