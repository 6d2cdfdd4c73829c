// SPDX-License-Identifier: GPL-3.0-or-later
//
// Tells the user what a run does to a dictionary. The changes are those between
// two readings by OpenFOAM's parser, so they cannot differ from what is in
// force.

#pragma once

#include "caseDictionary.H"
#include "rules.H"

namespace Foam::taylorGauss::convert
{

struct dictionaryReport
{
    //- Nothing if OpenFOAM could not read it
    std::optional<settings> before;

    std::vector<keptEntry> kept;
    std::vector<std::string> notes;

    //- Name the statements that may read otherwise in another run
    void noteVariables(const caseDictionary& dictionary);

    //- Name the edited statements that no change accounts for, such as macros
    void noteOtherEdits(
        const caseDictionary& dictionary,
        const caseFile& source,
        const std::string& original);

    std::string text(const caseDictionary& dictionary) const;
};

} // namespace Foam::taylorGauss::convert
