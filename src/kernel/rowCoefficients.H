// SPDX-License-Identifier: GPL-3.0-or-later
//
// The coefficients of some rows, with all the addressing that applies them.

#pragma once

#include "directFit.H"
#include "sampleVectors.H"

namespace Foam::taylorGauss
{

class rowCoefficients : public sampleVectors
{
    //- The layout's slots, but for samples whose coefficient is zero. Those
    //  read a slot that holds zero, because zero times a NaN is a NaN.
    std::vector<label> slots_;
    label zeroSlot_;

    void finish(const slice& s)
    {
        laneVector* const c = of(s);
        for (label lane = 0; lane < lanes; ++lane)
        {
            // A filler's cell is stored last, so it needs the same coefficients
            for (label i = 0; s.isFiller(lane) && i < s.size(); ++i)
            {
                c[i].set(lane, c[i][lane - 1]);
            }
            const rowView row(s, lane);
            for (label i = 0; i < s.nFetched; ++i)
            {
                const bool isUsed =
                    cmptMax(cmptMag(c[s.nDirect + i][lane])) > 0;
                slots_[row.fetchedPosition(i)] =
                    isUsed ? row.slot(i) : zeroSlot_;
            }
        }
    }

public:
    rowCoefficients(std::shared_ptr<const rowLayout> rows, const label zeroSlot)
        : sampleVectors(std::move(rows)),
          slots_(layout().nFetchedPositions()),
          zeroSlot_(zeroSlot)
    {
    }

    const label* slotsOf(const slice& s) const
    {
        return slots_.data() + s.firstFetched * lanes;
    }

    //- Solve rows by directFit, several at once. The fitter has:
    //      isStale(row)               whether the row has to be solved
    //      weigh(row, put)            calls put(i, offset, weight) for each
    //                                 sample, and returns a note of its own
    //      check(row, note, quality)  may set() better coefficients
    template<class Fitter>
    void fit(const subspace& space, Fitter& fitter)
    {
        std::vector<laneVector> offsets;
        layout().forEachSlice(
            [&](const slice& s)
            {
                bool isStale = false;
                for (label lane = 0; lane < lanes; ++lane)
                {
                    isStale |= fitter.isStale(rowView(s, lane));
                }
                if (!isStale)
                {
                    return;
                }

                offsets.resize(s.size());
                laneVector* const d = offsets.data();
                laneVector* const c = of(s);
                std::array<typename Fitter::note, lanes> notes;
                for (label lane = 0; lane < lanes; ++lane)
                {
                    notes[lane] = fitter.weigh(
                        rowView(s, lane),
                        [=](const label i, const vector& offset,
                            const vector& v)
                        {
                            d[i].set(lane, offset);
                            c[i].set(lane, v);
                        });
                }

                const auto quality =
                    directFit(s.size(), d, space, c, defaultKernel());
                for (label lane = 0; lane < lanes && !s.isFiller(lane); ++lane)
                {
                    fitter.check(rowView(s, lane), notes[lane], quality[lane]);
                }
                finish(s);
            });
    }
};

} // namespace Foam::taylorGauss
