// SPDX-License-Identifier: GPL-3.0-or-later
//
// Solves the four cells of a slice at once by the plain formula, and hands to
// rowSolver those for which that is not enough.

#pragma once

#include "rowBlock.H"
#include "rowSolver.H"

#include <vector>

namespace Foam::taylorGauss
{

//- One object serves the slices of a block, during one call
class sliceSolver
{
    const rowBlock& block_;
    const rowRule& rule_;
    const boundaryLocator& locator_;
    rowSolver rowSolver_;
    solveTally tally_;

    // Work space
    std::vector<laneVector> offsets_;
    rowSamples row_;
    DynamicList<vector> vectors_;

    //- Fill in one lane's fetched samples. False unless all count in full.
    bool weighFetched(const slice& s, label lane, laneVector* weights);

    //- Solve one lane on its own, or improve on its plain coefficients
    void solveRow(const slice& s, label lane, bool isExact, laneVector* c);

public:
    sliceSolver(
        const rowBlock& block,
        const rowRule& rule,
        const boundaryLocator& locator)
        : block_(block),
          rule_(rule),
          locator_(locator),
          rowSolver_(rule, locator.geometry().directions())
    {
    }

    //- Fill in the coefficients of each sample
    void solve(const slice& s, laneVector* c);

    //- How the slices so far went
    const solveTally& tally() const { return tally_; }
};

} // namespace Foam::taylorGauss
