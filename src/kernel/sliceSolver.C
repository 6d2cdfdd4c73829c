// SPDX-License-Identifier: GPL-3.0-or-later

#include "directFit.H"
#include "sliceSolver.H"

namespace Foam::taylorGauss
{

bool sliceSolver::weighFetched(
    const slice& s, const label lane, laneVector* weights)
{
    row_.reset(0);
    block_.appendFetched(s, lane, locator_, row_);

    vectors_.resize_nocopy(s.nFetched);
    if (row_.countsInFull)
    {
        rule_.weigh.row(row_.samples, rule_.exponent, vectors_.data());
    }
    else
    {
        // These may have no length. The lane will be solved on its own.
        vectors_ = Zero;
    }

    forAll(vectors_, i)
    {
        offsets_[s.nDirect + i].set(lane, row_.samples[i].offset);
        weights[s.nDirect + i].set(lane, vectors_[i]);
    }
    return row_.countsInFull;
}

void sliceSolver::solveRow(
    const slice& s, const label lane, const bool isExact, laneVector* c)
{
    block_.locate(s, lane, locator_, row_);
    vectors_.resize_nocopy(s.size());
    forAll(vectors_, i)
    {
        vectors_[i] = c[i][lane];
    }

    const fallback outcome =
        isExact ? rowSolver_.improve(row_, vectors_) : rowSolver_.solve(row_);
    tally_.add(outcome, rowSolver_.defect());
    forAll(vectors_, i)
    {
        c[i].set(lane, rowSolver_.coefficients()[i]);
    }
}

void sliceSolver::solve(const slice& s, laneVector* c)
{
    offsets_.resize(s.size());
    rule_.weigh.direct(
        block_.direct(s, locator_), rule_.exponent, offsets_.data(), c);

    std::array<bool, lanes> countsInFull;
    for (label lane = 0; lane < lanes; ++lane)
    {
        countsInFull[lane] = s.nFetched == 0 || weighFetched(s, lane, c);
    }

    const std::array<scalar, lanes> defects = directFit(
        s.size(), offsets_.data(), locator_.geometry().directions().solved, c,
        defaultKernel());

    for (label lane = 0; lane < lanes; ++lane)
    {
        // A filler's cell is stored last, so it needs the same coefficients
        if (s.isFiller(lane))
        {
            for (label i = 0; i < s.size(); ++i)
            {
                c[i].set(lane, c[i][lane - 1]);
            }
            continue;
        }

        const bool isExact = countsInFull[lane] && defects[lane] < 1000 * roundOff;
        if (isExact && !rule_.isQuadratic)
        {
            tally_.add(fallback::none, defects[lane]);
        }
        else
        {
            solveRow(s, lane, isExact, c);
        }
    }
}

} // namespace Foam::taylorGauss
