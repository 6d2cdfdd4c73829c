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
    std::weak_ptr<const rowBlock> block_;
    List<patchRole> roles_;
    largeArray<laneVector> values_;
    solveTally tally_;

    //- What the values were solved for: a geometry and, if the rows are live,
    //  the value fraction of each fetched sample
    std::uint64_t geometryVersion_ = 0;
    List<scalar> fractions_;

public:
    //- Without values until the first update()
    blockCoefficients(
        const std::shared_ptr<const rowBlock>& block,
        const UList<patchRole>& roles);

    bool hasLostBlock() const { return block_.expired(); }

    //- True if a field with these roles, one for each patch, can use them
    bool suit(const UList<patchRole>& roles) const;

    //- Solve the rows whose geometry or value fractions have changed
    void update(const rowRule& rule, const boundaryLocator& locator);

    const laneVector* values() const { return values_.data(); }

    //- How the first solution on this geometry went
    const solveTally& tally() const { return tally_; }
};

} // namespace Foam::taylorGauss
