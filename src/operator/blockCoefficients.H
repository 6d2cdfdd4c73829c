// SPDX-License-Identifier: GPL-3.0-or-later
//
// The coefficients of one block of rows, for one placement on its patches.

#pragma once

#include "rowBlock.H"
#include "rowCoefficients.H"
#include "rowSolver.H"

namespace Foam::taylorGauss
{

//- How the solution of some cells went
struct solveReport
{
    //- The cells that were not solved by the usual rule
    std::vector<std::pair<label, cellRule>> exceptions;

    //- The largest component of sum c D - I
    scalar worstDefect = 0;

    //- The cells that amplify noise far more than a Gauss sum, and by what
    //  factor
    std::vector<std::pair<label, scalar>> noisy;
};

class blockCoefficients
{
    std::weak_ptr<const rowBlock> block_;
    List<patchPlacement> placements_;
    rowCoefficients values_;
    solveReport report_;

    //- What the values were solved for: a geometry and, if some of the block's
    //  patches have fractions, the fraction of each fetched sample
    std::uint64_t geometryVersion_ = 0;
    std::vector<scalar> fractions_;

public:
    //- Without values until the first update()
    blockCoefficients(
        const std::shared_ptr<const rowBlock>& block,
        const boundaryLocator& locator);

    bool hasLostBlock() const { return block_.expired(); }

    //- True if one of the block's patches has a property
    bool has(bool (patchPlacement::*property)() const) const
    {
        return std::any_of(
            placements_.begin(), placements_.end(), std::mem_fn(property));
    }

    //- True if a field with this placement can use them
    bool matches(const rowBlock& block, const placement& placed) const;

    //- Solve the rows whose geometry or fractions have changed
    void update(
        const rowBlock& block,
        const rowRule& rule,
        const boundaryLocator& locator);

    const rowCoefficients& values() const { return values_; }

    //- Of the first solution on this geometry
    const solveReport& report() const { return report_; }
};

} // namespace Foam::taylorGauss
