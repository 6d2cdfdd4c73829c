// SPDX-License-Identifier: GPL-3.0-or-later
//
// How the rows of one scheme are solved.

#pragma once

#include "rowSamples.H"

namespace Foam::taylorGauss
{

//- Fills in the weight vector of each sample of a row
using weighFunction = void (*)(const UList<sample>&, scalar q, vector* weights);

//- The weighFunction of a struct in familyWeights.H. It takes a whole row so
//  that the formula is inlined.
template<class Weights>
void weighRow(const UList<sample>& samples, const scalar q, vector* weights)
{
    for (const sample& s : samples)
    {
        *weights++ = Weights::weight(s, q);
    }
}

struct rowRule
{
    weighFunction weigh;
    scalar exponent;

    //- Fit a quadratic, and use the weights only where that fails
    bool isQuadratic;
};

} // namespace Foam::taylorGauss
