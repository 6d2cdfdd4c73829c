// SPDX-License-Identifier: GPL-3.0-or-later
//
// Measures every scheme on every test field.

#pragma once

#include "comparisonSettings.H"
#include "errorStatistics.H"
#include "outputs.H"

namespace Foam::taylorGauss
{

struct schemeResult
{
    schemeFacts scheme;
    errorStatistics errors;
    scalar secondsPerCall = 0;

    //- Why there are no figures, or empty
    string note;

    //- The error's integral over the gradient's; negative if that is zero
    scalar relative = -1;

    errorStatistics noise;
};

struct fieldResults
{
    string field;
    string meaning;
    bool isAbsolute = false;
    std::vector<schemeResult> rows;
};

//- The results for each field. Collective. It holds one scheme's coefficients
//  at a time.
std::vector<fieldResults> compare(
    const fvMesh& mesh,
    const comparisonSettings& settings,
    const outputNames& names,
    problemList& problems);

//- A scheme's errors in the field "linear". They count no cells if the scheme
//  cannot run.
errorStatistics linearErrorsOf(const fvMesh& mesh, const string& scheme);

} // namespace Foam::taylorGauss
