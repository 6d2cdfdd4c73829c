// SPDX-License-Identifier: GPL-3.0-or-later
//
// Works out the new text of a case's files, and describes what it changes.

#pragma once

#include "caseFiles.H"

namespace Foam::taylorGauss::convert
{

// Both set each file's newText, write nothing, and return a report for the
// user. They throw std::runtime_error if any one file cannot be dealt with.

std::string planConversion(std::vector<caseFile>& files, bool accurate);

std::string planUndo(std::vector<caseFile>& files);

} // namespace Foam::taylorGauss::convert
