// SPDX-License-Identifier: GPL-3.0-or-later
//
// Solves rows by directFit, a slice at a time.

#pragma once

#include "directFit.H"
#include "rowCoefficients.H"
#include "sliceSamples.H"

namespace Foam::taylorGauss
{

//- What the direct fit made of one row
struct rowFit : fitQuality
{
    //- The sum of |S|^2 over the samples
    scalar areaSqr;

    //- False if some sample should not have had its full weight
    bool countsInFull;

    rowVectors coefficients;
};

//- The fitter has:
//      isAllStale         whether every row has to be solved
//      hasChanged(row)    whether a row's fetched samples have moved
//      fetched(row)       where its fetched samples sit, as rowSamples
//      check(row, fit)    may set better coefficients
//  Coefficients can be packed only if every row is stale at every fit.
template<class Fitter>
void fitRows(
    rowCoefficients& result,
    const directSamples& geometry,
    const rowRule& rule,
    const subspace& space,
    Fitter& fitter,
    const bool mayPack)
{
    sliceSamples samples;
    const auto solve = [&](const slice& s) -> laneVector*
    {
        bool isStale = fitter.isAllStale;
        for (label lane = 0; s.nFetched > 0 && lane < lanes; ++lane)
        {
            isStale |= fitter.hasChanged(rowView(s, lane));
        }
        if (!isStale)
        {
            return nullptr;
        }

        samples.load(s, geometry, rule.weigh.readsToFace);
        std::array<bool, lanes> countsInFull;
        for (label lane = 0; lane < lanes; ++lane)
        {
            const rowView row(s, lane);
            countsInFull[lane] =
                s.nFetched == 0 || samples.setFetched(row, fitter.fetched(row));
        }

        samples.weigh(rule);
        laneVector* const c = samples.weights.data();
        const auto quality =
            directFit(s.size(), samples.offsets.data(), space, c, samples.kind);
        for (label lane = 0; lane < lanes && !s.isFiller(lane); ++lane)
        {
            fitter.check(
                rowView(s, lane), rowFit{
                                      quality[lane], samples.areaSqr[lane],
                                      countsInFull[lane], rowVectors(c, lane)});
        }
        return c;
    };
    result.fill(solve, mayPack);
}

} // namespace Foam::taylorGauss
