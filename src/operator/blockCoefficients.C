// SPDX-License-Identifier: GPL-3.0-or-later

#include "blockCoefficients.H"

#include "directFit.H"

namespace Foam::taylorGauss
{

namespace
{

//- Solves slice after slice. It hands to rowSolver the rows for which the
// direct
//  fit is not enough.
class blockFitter
{
    const rowBlock& block_;
    const rowRule& rule_;
    const sampleLocator& locator_;
    std::vector<scalar>& fractions_;
    const bool isAllStale_;

    sliceSamples slice_;
    rowSolver solver_;
    rowSamples samples_;
    DynamicList<vector> vectors_;

public:
    solveReport report;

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

    //- The coefficients, or null if those that are stored still hold
    laneVector* operator()(const slice& s)
    {
        bool isStale = isAllStale_;
        for (label lane = 0; !fractions_.empty() && lane < lanes; ++lane)
        {
            isStale |= hasNewFractions(rowView(s, lane));
        }
        if (!isStale)
        {
            return nullptr;
        }

        const solvedDirections& directions = locator_.geometry.directions();
        slice_.load(s, block_.direct(locator_), rule_.weigh.readsToFace);
        std::array<bool, lanes> suitsDirectFit;
        for (label lane = 0; lane < lanes; ++lane)
        {
            suitsDirectFit[lane] =
                (s.nFetched == 0 || loadFetched(rowView(s, lane))) &&
                directions.areUniform();
        }

        const auto areaSqr = slice_.weigh(rule_);
        laneVector* const c = slice_.weights.data();
        const auto quality = directFit(
            s.size(), slice_.offsets.data(), directions.common().solved, c,
            defaultKernel());
        for (label lane = 0; lane < lanes && !s.isFiller(lane); ++lane)
        {
            check(
                rowView(s, lane), suitsDirectFit[lane], areaSqr[lane],
                quality[lane], rowVectors(c, lane));
        }
        return c;
    }

private:
    bool hasNewFractions(const rowView& row)
    {
        bool hasChanged = false;
        for (label i = 0; i < row.nFetched(); ++i)
        {
            const scalar now = locator_.placed.fractions[row.slot(i)];
            hasChanged |=
                std::exchange(fractions_[row.fetchedPosition(i)], now) != now;
        }
        return hasChanged;
    }

    //- False if the row has to be solved on its own
    bool loadFetched(const rowView& row)
    {
        samples_.reset(0);
        block_.appendFetched(row, locator_, samples_);
        forAll(samples_.samples, i)
        {
            // One with no share may have no length or area to divide by
            const sample& s = samples_.samples[i];
            slice_.set(
                row, row.nDirect() + i,
                s.share > 0
                    ? faceSample(s)
                    : faceSample{
                          vector::one, ROOTVSMALL * vector::one, vector::one});
        }
        return samples_.countsInFull;
    }

    void check(
        const rowView& row,
        const bool suitsDirectFit,
        const scalar areaSqr,
        const fitQuality quality,
        const rowVectors coefficients)
    {
        const bool isExact = suitsDirectFit && quality.defect < 1000 * roundOff;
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
        if (scaled > sqr(mostAmplification) * areaSqr && areaSqr > 0 &&
            !block_.isWide())
        {
            report.noisy.emplace_back(row.cell(), sqrt(scaled / areaSqr));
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
    values_.fill(fitter, fractions_.empty());
    block.shrink(locator);
    if (isStale)
    {
        report_ = std::move(fitter.report);
        geometryVersion_ = locator.geometry.version();
    }
}

} // namespace Foam::taylorGauss
