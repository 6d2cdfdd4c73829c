// SPDX-License-Identifier: GPL-3.0-or-later
//
// Solves one cell with care, by a scheme's rule, and falls back where the rule
// cannot.

#pragma once

#include "qrFit.H"
#include "quadraticFit.H"
#include "rowRule.H"

namespace Foam::taylorGauss
{

//- What a cell had to resort to, in the order in which they are tried
enum class fallback : unsigned char
{
    none,
    linearFit,
    excludedFaces,
    leastSquares,
    fewerDirections
};

//- How the solution of some cells went
struct solveTally
{
    FixedList<label, 5> nCells = FixedList<label, 5>(Zero);

    //- The largest component of sum c D - I
    scalar worstDefect = 0;

    label count(const fallback kind) const { return nCells[label(kind)]; }

    void add(const fallback outcome, const scalar defect)
    {
        ++nCells[label(outcome)];
        worstDefect = max(worstDefect, defect);
    }

    void operator+=(const solveTally& other)
    {
        forAll(nCells, i)
        {
            nCells[i] += other.nCells[i];
        }
        worstDefect = max(worstDefect, other.worstDefect);
    }
};

class rowSolver
{
    const rowRule rule_;
    const meshDirections& directions_;

    qrFit linear_;
    quadraticFit quadratic_;

    DynamicList<vector> coefficients_;
    DynamicList<scalar> shares_;
    DynamicList<sample> used_;
    scalar defect_ = 0;

    //- Set shares_, and return how many directions those samples determine
    label select(const UList<sample>& samples, bool withExcluded);

    //- Solve from the selected samples
    bool
    fit(const UList<sample>& samples,
        const rowRule& rule,
        const subspace& space);

    fallback solveLinear(const UList<sample>& samples);
    fallback fitQuadratic(const rowSamples& row);

public:
    rowSolver(const rowRule& rule, const meshDirections& directions)
        : rule_(rule),
          directions_(directions)
    {
    }

    fallback solve(const rowSamples& row);

    //- Fit a quadratic to a plain row whose linear coefficients are known
    fallback improve(const rowSamples& row, const UList<vector>& linear);

    //- Of the last row solved, one for each sample
    const UList<vector>& coefficients() const { return coefficients_; }

    //- The largest component of sum c D - I in the last row solved
    scalar defect() const { return defect_; }
};

} // namespace Foam::taylorGauss
