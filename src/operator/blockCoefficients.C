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
    const boundaryLocator& locator_;
    std::vector<scalar>& fractions_;

    //- The direct fit is exact below this, and final below the next
    const scalar mostDefect_;
    const scalar mostFinalDefect_;

    rowSolver solver_;
    rowSamples samples_;
    DynamicList<vector> vectors_;

public:
    const bool isAllStale;
    solveReport report;

    blockFitter(
        const rowBlock& block,
        const rowRule& rule,
        const boundaryLocator& locator,
        std::vector<scalar>& fractions,
        const bool solvesAll)
        : block_(block),
          locator_(locator),
          fractions_(fractions),
          mostDefect_(
              locator.geometry.directions().areUniform() ? 1000 * roundOff : 0),
          mostFinalDefect_(rule.isQuadratic ? 0 : mostDefect_),
          solver_(rule),
          isAllStale(solvesAll)
    {
    }

    bool hasChanged(const rowView& row)
    {
        bool result = false;
        for (label i = 0; !fractions_.empty() && i < row.nFetched(); ++i)
        {
            const scalar now = locator_.placed.fractions[row.slot(i)];
            result |=
                std::exchange(fractions_[row.fetchedPosition(i)], now) != now;
        }
        return result;
    }

    const rowSamples& fetched(const rowView& row)
    {
        samples_.reset(0);
        block_.appendFetched(row, locator_, samples_);
        return samples_;
    }

    void check(const rowView row, const rowFit& fit)
    {
        scalar noise = fit.noise;
        if (fit.countsInFull && fit.defect < mostFinalDefect_)
        {
            report.worstDefect = max(report.worstDefect, fit.defect);
        }
        else
        {
            noise = solveAlone(
                row, fit.countsInFull && fit.defect < mostDefect_,
                fit.coefficients);
        }

        // The coefficients of a Gauss sum are about S/2 over the volume. Both
        // grow alike as a cell gets thin, so stretching alone does not count.
        constexpr scalar mostAmplification = 20;
        const scalar scaled =
            noise * sqr(2 * locator_.geometry.volume(row.cell()));
        if (fit.areaSqr > 0 && scaled > sqr(mostAmplification) * fit.areaSqr)
        {
            noteNoise(row.cell(), scaled / fit.areaSqr);
        }
    }

    [[gnu::noinline]] void noteNoise(const label celli, const scalar factorSqr)
    {
        if (!block_.isWide())
        {
            report.noisy.emplace_back(celli, sqrt(factorSqr));
        }
    }

    //- Returns the new fitQuality::noise
    [[gnu::noinline]] scalar solveAlone(
        const rowView row, const bool isExact, const rowVectors coefficients)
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
        scalar noise = 0;
        forAll(vectors_, i)
        {
            coefficients.set(i, solver_.coefficients()[i]);
            noise += magSqr(solver_.coefficients()[i]);
        }

        report.worstDefect = max(report.worstDefect, solver_.defect());
        if (outcome != cellRule::usual)
        {
            report.exceptions.emplace_back(row.cell(), outcome);
        }
        return noise;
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

    blockFitter fitter(
        block, rule, locator, fractions_,
        isStale || has(&patchPlacement::followsOtherMesh));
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
