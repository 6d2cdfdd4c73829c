// SPDX-License-Identifier: GPL-3.0-or-later
//
// Solves one cell with care, by a scheme's rule, and falls back where the rule
// cannot.

#pragma once

#include "cellRule.H"
#include "familyWeights.H"
#include "qrFit.H"
#include "quadraticFit.H"
#include "rowRule.H"

namespace Foam::taylorGauss
{

//- LS(1)
constexpr rowRule leastSquaresRule{weighingBy<leastSquaresWeights>, 1, false};

class rowSolver
{
    const rowRule rule_;

    qrFit linear_;
    quadraticFit quadratic_;

    DynamicList<vector> coefficients_;
    DynamicList<scalar> shares_;
    DynamicList<sample> used_;
    scalar defect_ = 0;

    //- Set shares_, and return how many directions those samples determine
    label select(const rowSamples& row, bool withExcluded);

    //- Solve from the selected samples
    bool
    fit(const UList<sample>& samples,
        const rowRule& rule,
        const subspace& space);

    //- By LS(1), in as many as it can of the directions of a subspace that the
    //  selected samples span most. Returns those that are left.
    subspace fitSomeDirections(
        const UList<sample>& samples, const subspace& space, label rank);

    cellRule solveLinear(const rowSamples& row);
    void addAxisImage(const rowSamples& row);
    cellRule fitQuadratic(const rowSamples& row);

public:
    explicit rowSolver(const rowRule& rule) : rule_(rule) {}

    cellRule solve(const rowSamples& row);

    //- Finish a row whose samples all count in full, given its exact linear
    //  coefficients. That leaves them as they are, unless the rule is
    //  quadratic.
    cellRule improve(const rowSamples& row, const UList<vector>& linear);

    //- Of the last row solved, one for each sample
    const UList<vector>& coefficients() const { return coefficients_; }

    //- The largest component of sum c D - I in the last row solved
    scalar defect() const { return defect_; }
};

} // namespace Foam::taylorGauss
