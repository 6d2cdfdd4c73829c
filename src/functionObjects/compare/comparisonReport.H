// SPDX-License-Identifier: GPL-3.0-or-later
//
// The results of compareGradSchemes, for people and for programs.

#pragma once

#include "comparison.H"

namespace Foam::taylorGauss
{

void printTable(
    const fieldResults& results, const std::vector<schemeFacts>& caseSchemes);

//- What the marks in the tables mean
void printLegend();

//- The text of errors.csv
std::string csvOf(
    const std::vector<fieldResults>& results,
    const std::vector<schemeFacts>& caseSchemes);

} // namespace Foam::taylorGauss
