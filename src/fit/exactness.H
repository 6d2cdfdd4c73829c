// SPDX-License-Identifier: GPL-3.0-or-later
//
// Coefficients c are exact for linear fields when sum c D = I.

#pragma once

#include "directFit.H"
#include "rowSamples.H"

namespace Foam::taylorGauss
{

inline scalar largestComponent(const tensor& t)
{
    return cmptMax(cmptMag(t));
}

//- The sum of v D over a row, within the subspace
inline tensor momentOf(
    const UList<vector>& v, const UList<sample>& samples, const subspace& space)
{
    tensor sum(Zero);
    forAll(samples, i)
    {
        sum += v[i] * samples[i].offset;
    }
    if (space.rank == 3)
    {
        return sum;
    }
    sum = space.projector & sum;
    return sum & space.projector;
}

//- The largest component of sum c D - I
inline scalar linearDefect(
    const UList<vector>& c, const UList<sample>& samples, const subspace& space)
{
    return largestComponent(momentOf(c, samples, space) - space.projector);
}

//- One step of iterative refinement towards sum c D = I
inline void
refine(UList<vector>& c, const UList<sample>& samples, const subspace& space)
{
    tensor correction = momentOf(c, samples, space);
    if (invert(correction, space))
    {
        for (vector& coefficient : c)
        {
            coefficient = correction & coefficient;
        }
    }
}

} // namespace Foam::taylorGauss
