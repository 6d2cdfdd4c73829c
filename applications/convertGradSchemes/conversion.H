// SPDX-License-Identifier: GPL-3.0-or-later
//
// Works out the new text of a case's files, and describes what it changes.

#pragma once

#include "foamCase.H"

namespace Foam::taylorGauss::convert
{

struct outcome
{
    std::string report;

    //- In an order from which a later run can recover, wherever writing stops
    std::vector<caseFile*> files;
};

// Both set each file's text, the record's too, and write nothing. They throw
// std::runtime_error if any one file cannot be dealt with.

outcome planConversion(foamCase& theCase, bool accurate);

outcome planUndo(foamCase& theCase);

} // namespace Foam::taylorGauss::convert
