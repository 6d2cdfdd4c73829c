// SPDX-License-Identifier: GPL-3.0-or-later

#include "blockCoefficients.H"

#include "sliceFit.H"

namespace Foam::taylorGauss
{

namespace
{

//- Serves fitRows. It hands to rowSolver the rows for which the direct fit is
//  not enough.
class blockFitter
{
    const rowBlock& block_;
    const rowRule& rule_;
    const boundaryLocator& locator_;
    std::vector<scalar>& fractions_;
    const bool isAllStale_;
    const bool areDirectionsUniform_;

    rowSolver solver_;
    rowSamples samples_;
    DynamicList<vector> vectors_;

public:
    solveReport report;

    blockFitter(
        const rowBlock& block,
        const rowRule& rule,
        const boundaryLocator& locator,
        std::vector<scalar>& fractions,
        const bool isAllStale)
        : block_(block),
          rule_(rule),
          locator_(locator),
          fractions_(fractions),
          isAllStale_(isAllStale),
          areDirectionsUniform_(locator.geometry.directions().areUniform()),
          solver_(rule)
    {
    }

    bool isStale(const rowView& row)
    {
        bool hasChanged = isAllStale_;
        for (label i = 0; !fractions_.empty() && i < row.nFetched(); ++i)
        {
            const scalar now = locator_.placed.fractions[row.slot(i)];
            hasChanged |=
                std::exchange(fractions_[row.fetchedPosition(i)], now) != now;
        }
        return hasChanged;
    }

    const rowSamples& fetched(const rowView& row)
    {
        samples_.reset(0);
        block_.appendFetched(row, locator_, samples_);
        return samples_;
    }

    void check(const rowView& row, const rowFit& fit)
    {
        const bool isExact = fit.countsInFull && areDirectionsUniform_ &&
                             fit.defect < 1000 * roundOff;
        scalar noise = fit.noise;
        if (isExact && !rule_.isQuadratic)
        {
            report.worstDefect = max(report.worstDefect, fit.defect);
        }
        else
        {
            solveAlone(row, isExact, fit.coefficients);
            noise = 0;
            for (const vector& c : solver_.coefficients())
            {
                noise += magSqr(c);
            }
        }

        // The coefficients of a Gauss sum are about S/2 over the volume. Both
        // grow alike as a cell gets thin, so stretching alone does not count.
        constexpr scalar mostAmplification = 20;
        const scalar scaled =
            noise * sqr(2 * locator_.geometry.volume(row.cell()));
        if (scaled > sqr(mostAmplification) * fit.areaSqr && fit.areaSqr > 0 &&
            !block_.isWide())
        {
            report.noisy.emplace_back(row.cell(), sqrt(scaled / fit.areaSqr));
        }
    }

    [[gnu::noinline]] void solveAlone(
        const rowView& row, const bool isExact, const rowVectors coefficients)
    {
        block_.locate(row, locator_, samples_);
        vectors_.resize(row.size());
        forAll(vectors_, i)
        {
            vectors_[i] = coefficients[i];
        }

        samples_.directions = &locator_.geometry.directions()[row.cell()];
        const cellRule outcome = isExact ? solver_.improve(samples_, vectors_)
                                         : solver_.solve(samples_);
        forAll(vectors_, i)
        {
            coefficients.set(i, solver_.coefficients()[i]);
        }

        report.worstDefect = max(report.worstDefect, solver_.defect());
        if (outcome != cellRule::usual)
        {
            report.exceptions.emplace_back(row.cell(), outcome);
        }
    }
};

} // namespace

blockCoefficients::blockCoefficients(
    const std::shared_ptr<const rowBlock>& block,
    const boundaryLocator& locator)
    : block_(block),
      placements_(locator.placed.patches, block->patches()),
      values_(block->layout(), locator.geometry.patches().zeroSlot())
{
    if (std::any_of(
            placements_.begin(), placements_.end(),
            [](const patchPlacement where) { return where.hasFractions(); }))
    {
        fractions_.resize(block->layout()->nFetchedPositions());
    }
}

bool blockCoefficients::matches(
    const rowBlock& block, const placement& placed) const
{
    return std::equal(
        placements_.begin(), placements_.end(), block.patches().begin(),
        [&](const patchPlacement where, const label patchi)
        { return where == placed.patches[patchi]; });
}

void blockCoefficients::update(
    const rowBlock& block, const rowRule& rule, const boundaryLocator& locator)
{
    const bool isStale = geometryVersion_ != locator.geometry.version();
    if (!isStale && fractions_.empty())
    {
        return;
    }

    // The mesh across a mapped patch can move without ours
    blockFitter fitter(
        block, rule, locator, fractions_, isStale || has(valueAt::betweenFeet));
    fitRows(
        values_, block.direct(locator), rule,
        locator.geometry.directions().common().solved, fitter,
        fractions_.empty());
    block.shrink(locator);
    if (isStale)
    {
        report_ = std::move(fitter.report);
        geometryVersion_ = locator.geometry.version();
    }
}

} // namespace Foam::taylorGauss
