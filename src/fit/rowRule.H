// SPDX-License-Identifier: GPL-3.0-or-later
//
// How the rows of one scheme are solved.

#pragma once

#include "directSamples.H"
#include "laneVector.H"

namespace Foam::taylorGauss
{

//- A struct of familyWeights.H, applied to many samples in one call so that its
//  formula is inlined
struct weighing
{
    //- Fills in the weight vector of each sample
    void (*row)(const UList<sample>&, scalar q, vector* weights);

    //- Fills in the offsets and weight vectors of a slice's direct samples
    void (*direct)(
        directSamples, scalar q, laneVector* offsets, laneVector* weights);
};

template<class Weights>
void weighRow(const UList<sample>& samples, const scalar q, vector* weights)
{
    for (const sample& s : samples)
    {
        *weights++ = Weights::weight(s, q);
    }
}

template<class Weights>
[[gnu::flatten]] void weighDirect(
    const directSamples samples,
    const scalar q,
    laneVector* offsets,
    laneVector* weights)
{
    const auto weighAll = [&](const scalar exponent)
    {
        for (label i = 0; i < samples.rows.nDirect; ++i)
        {
#pragma GCC unroll 4
            for (label lane = 0; lane < lanes; ++lane)
            {
                const faceSample s = samples(i, lane);
                offsets[i].set(lane, s.offset);
                weights[i].set(lane, Weights::weight(s, exponent));
            }
        }
    };

    // The usual case gets a loop of its own, with both tests settled
    if (q == 1 && samples.faces)
    {
        weighAll(1);
    }
    else
    {
        weighAll(q);
    }
}

template<class Weights>
constexpr weighing weighingBy{weighRow<Weights>, weighDirect<Weights>};

struct rowRule
{
    weighing weigh;
    scalar exponent;

    //- Fit a quadratic, and use the weights only where that fails
    bool isQuadratic;
};

} // namespace Foam::taylorGauss
