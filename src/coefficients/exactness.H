// SPDX-License-Identifier: GPL-3.0-or-later
//
// Coefficients c are exact for linear fields when sum c D = I.

#pragma once

#include "rowSamples.H"
#include "subspace.H"

#include <limits>

namespace Foam::taylorGauss
{

constexpr scalar roundOff = std::numeric_limits<scalar>::epsilon();

//- t & v. OpenFOAM keeps that operator from being inlined.
inline vector times(const tensor& t, const vector& v)
{
    return {t.x() & v, t.y() & v, t.z() & v};
}

inline scalar largestComponent(const tensor& t)
{
    // Row by row, so that the comparisons do not wait for each other
    const auto largestOf = [](const scalar a, const scalar b, const scalar c)
    { return std::max({std::abs(a), std::abs(b), std::abs(c)}); };
    return largestOf(
        largestOf(t[0], t[1], t[2]), largestOf(t[3], t[4], t[5]),
        largestOf(t[6], t[7], t[8]));
}

//- The sum of v D over a row, within the subspace
inline tensor
momentOf(const vector* v, const UList<sample>& samples, const subspace& space)
{
    tensor sum(Zero);
    for (const sample& s : samples)
    {
        sum += *v++ * s.offset;
    }
    if (space.rank == 3)
    {
        return sum;
    }
    sum = space.projector & sum;
    return sum & space.projector;
}

//- Invert a tensor within the subspace. False if it is plainly singular.
inline bool invert(tensor& t, const subspace& space)
{
    const scalar size = largestComponent(t);
    if (size < VSMALL)
    {
        return false;
    }

    const scalar scale = 1 / size;
    t *= scale;
    if (space.rank < 3)
    {
        t += tensor::I - space.projector;
    }

    const scalar determinant = det(t);
    if (mag(determinant) < ROOTVSMALL)
    {
        return false;
    }

    t = t.adjunct() * (scale / determinant);
    if (space.rank < 3)
    {
        t = t & space.projector;
    }
    return true;
}

//- The largest component of sum c D - I
inline scalar linearDefect(
    const UList<vector>& c, const UList<sample>& samples, const subspace& space)
{
    return largestComponent(
        momentOf(c.cdata(), samples, space) - space.projector);
}

//- One step of iterative refinement towards sum c D = I
inline void
refine(UList<vector>& c, const UList<sample>& samples, const subspace& space)
{
    tensor correction = momentOf(c.cdata(), samples, space);
    if (invert(correction, space))
    {
        for (vector& coefficient : c)
        {
            coefficient = times(correction, coefficient);
        }
    }
}

} // namespace Foam::taylorGauss
