// SPDX-License-Identifier: GPL-3.0-or-later
//
// Solves one cell with care, by a scheme's rule, and falls back where the rule
// cannot.

#pragma once

#include "cellRule.H"
#include "familyWeights.H"
#include "rowRule.H"

namespace Foam::taylorGauss
{

//- LS(1)
constexpr rowRule leastSquaresRule{weighingBy<leastSquaresWeights>, 1, false};

//- Set a row's coefficients. If isExact, they come as those of an exact linear
//  fit, which only a quadratic rule changes. The row's shares are used up.
cellRule
solveRow(const rowRule& rule, rowSamples& row, bool isExact, List<vector>& c);

} // namespace Foam::taylorGauss
