// SPDX-License-Identifier: GPL-3.0-or-later
//
// How the rows of one scheme are solved.

#pragma once

#include "rowSamples.H"

namespace Foam::taylorGauss
{

//- Fills in the weight vector of each of a row's samples
using weighing = void (*)(const UList<sample>&, scalar q, vector* weights);

//- The weighing for a struct like those of familyWeights.H. It takes a whole
//  row, so that the formula is inlined.
template<class Weights>
[[gnu::flatten]] void
weighRow(const UList<sample>& samples, const scalar q, vector* weights)
{
    const auto weighAll = [&](const scalar exponent)
    {
        for (const sample& s : samples)
        {
            *weights++ = Weights::weight(s, exponent);
        }
    };

    // q = 1 is the default, so compile it without the call to pow
    if (q == 1)
    {
        weighAll(1);
    }
    else
    {
        weighAll(q);
    }
}

struct rowRule
{
    weighing weigh;
    scalar exponent;

    //- Fit a quadratic, and use the weights only where that fails
    bool isQuadratic;
};

} // namespace Foam::taylorGauss
