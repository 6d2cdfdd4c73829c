// SPDX-License-Identifier: GPL-3.0-or-later

#include "blockCoefficients.H"

namespace Foam::taylorGauss
{

namespace
{

//- Serves rowCoefficients::fit. It hands to rowSolver the rows for which the
//  direct fit is not enough.
class blockFitter
{
    const rowBlock& block_;
    const rowRule& rule_;
    const sampleLocator& locator_;

    std::vector<scalar>& fractions_;
    const bool isAllStale_;

    rowSolver solver_;
    rowSamples samples_;
    DynamicList<vector> vectors_;

public:
    solveReport report;

    struct note
    {
        //- False if the row has to be solved on its own
        bool suitsDirectFit;

        //- The sum of |S|^2 over the samples
        scalar areaSqr;
    };

    blockFitter(
        const rowBlock& block,
        const rowRule& rule,
        const sampleLocator& locator,

        std::vector<scalar>& fractions,
        const bool isAllStale)
        : block_(block),
          rule_(rule),
          locator_(locator),

          fractions_(fractions),
          isAllStale_(isAllStale),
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

    note weigh(
        const rowView& row, const rowVectors offsets, const rowVectors weights)
    {
        const label n = row.nDirect();
        note result{
            locator_.geometry.directions().areUniform(),
            rule_.weigh.ofCells(
                block_.direct(row, locator_), n, rule_.exponent, offsets,
                weights)};
        if (row.nFetched() == 0)
        {
            return result;
        }

        samples_.reset(0);
        block_.appendFetched(row, locator_, samples_);
        if (samples_.countsInFull)
        {
            result.areaSqr += rule_.weigh.ofList(
                samples_.samples, row.nFetched(), rule_.exponent,
                offsets.from(n), weights.from(n));
            return result;
        }

        // Some offsets may have no length, so they cannot be weighed
        result.suitsDirectFit = false;
        forAll(samples_.samples, i)
        {
            offsets.set(n + i, Zero);
            weights.set(n + i, Zero);
            result.areaSqr += magSqr(samples_.samples[i].area);
        }
        return result;
    }

    void check(
        const rowView& row,
        const note weighed,
        const fitQuality quality,
        const rowVectors coefficients)
    {
        const bool isExact =
            weighed.suitsDirectFit && quality.defect < 1000 * roundOff;
        scalar noise = quality.noise;
        if (isExact && !rule_.isQuadratic)
        {
            report.worstDefect = max(report.worstDefect, quality.defect);
        }
        else
        {
            solveAlone(row, isExact, coefficients);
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
        if (scaled > sqr(mostAmplification) * weighed.areaSqr &&
            weighed.areaSqr > 0 && !block_.isWide())
        {
            report.noisy.emplace_back(
                row.cell(), sqrt(scaled / weighed.areaSqr));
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
    const std::shared_ptr<const rowBlock>& block, const sampleLocator& locator)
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
    const rowBlock& block, const rowRule& rule, const sampleLocator& locator)
{
    const bool isStale = geometryVersion_ != locator.geometry.version();
    if (!isStale && fractions_.empty())
    {
        return;
    }

    // The mesh across a mapped patch can move without ours
    blockFitter fitter(
        block, rule, locator, fractions_, isStale || has(valueAt::betweenFeet));
    values_.fit(
        locator.geometry.directions().common().solved, fitter,
        fractions_.empty());
    if (isStale)
    {
        report_ = std::move(fitter.report);
        geometryVersion_ = locator.geometry.version();
    }
}

} // namespace Foam::taylorGauss
