// SPDX-License-Identifier: GPL-3.0-or-later
//
// The coefficients of one block of rows, for one placement on its patches.

#pragma once

#include "rowPlaces.H"
#include "rowSolver.H"

namespace Foam::taylorGauss
{

//- How the solution of some rows went. Each is known by its number.
struct solveReport
{
    //- The rows that were not solved by the usual rule
    std::vector<std::pair<label, cellRule>> exceptions;

    //- The largest component of sum c D - I
    scalar worstDefect = 0;

    //- The rows that amplify noise far more than a Gauss sum, and by what
    //  factor
    std::vector<std::pair<label, scalar>> noisy;

    void add(const solveReport& more)
    {
        exceptions.insert(
            exceptions.end(), more.exceptions.begin(), more.exceptions.end());
        noisy.insert(noisy.end(), more.noisy.begin(), more.noisy.end());
        worstDefect = max(worstDefect, more.worstDefect);
    }
};

//- All that decides the coefficients of a block
struct fitProblem
{
    const rowBlock& block;
    const rowRule& rule;
    const rowPlaces& places;
};

class blockCoefficients : public updatedInPlace
{
    rowCoefficients values_;
    solveReport report_;

    //- What the next motion needs to know of this solution
    std::uint64_t version_ = 0;
    std::vector<bool> isOpen_;

    //- If some of the block's patches have fractions, those that the fetched
    //  samples had when they were solved
    std::vector<scalar> fractions_;

    solveReport solve(const fitProblem& problem, const cellMotions* motions);

public:
    //- It has no values until the first update().
    blockCoefficients(const meshGeometry& geometry, const fitProblem& problem);

    //- It refills the same memory, as fresh pages would cost as much as the
    //  arithmetic.
    void update(const meshGeometry& geometry, const fitProblem& problem);

    //- Solve again if a boundary value has moved within its face.
    void followBoundary(const fitProblem& problem);

    const rowCoefficients& values() const { return values_; }

    //- That of the first solution on this geometry
    const solveReport& report() const { return report_; }
};

//- True if the placement on one of a block's patches has a property
inline bool anyPatch(
    const rowBlock& block,
    const placement& placed,
    bool (patchPlacement::*property)() const)
{
    return std::any_of(
        block.patches.begin(), block.patches.end(),
        [&](const label i) { return (placed.patches[i].*property)(); });
}

} // namespace Foam::taylorGauss
