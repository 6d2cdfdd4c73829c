// SPDX-License-Identifier: GPL-3.0-or-later
//
// The coefficients of one block of rows, for one set of roles of its patches.

#pragma once

#include "rowBlock.H"
#include "rowSolver.H"

namespace Foam::taylorGauss
{

class blockCoefficients
{
    std::shared_ptr<const rowBlock> block_;
    List<patchRole> roles_;
    largeArray<scalar> values_;
    solveTally tally_;

    //- If the rows are live: the value fraction with which each fetched sample
    //  was solved, row by row
    DynamicList<scalar> fractions_;

    fallback solveRow(
        const rowLayout::row& row,
        const sampleLocator& locator,
        rowSolver& solver,
        rowSamples& samples);

public:
    blockCoefficients(
        std::shared_ptr<const rowBlock> block,
        const rowRule& rule,
        const sampleLocator& locator);

    //- True if a field with these roles, one for each patch, can use them
    bool suit(const UList<patchRole>& roles) const;

    //- Solve again the rows whose value fractions have changed
    void followFractions(const rowRule& rule, const sampleLocator& locator);

    const scalar* values() const { return values_.data(); }

    //- How the first solution went
    const solveTally& tally() const { return tally_; }
};

} // namespace Foam::taylorGauss
