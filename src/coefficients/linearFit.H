// SPDX-License-Identifier: GPL-3.0-or-later
//
// Solves c = [sum V D]^-1 V for one cell.

#pragma once

#include "exactness.H"

namespace Foam::taylorGauss
{

//- One object serves many cells, to reuse its work space
class linearFit
{
    DynamicList<vector> offsets_;
    DynamicList<vector> work_;

    //- True if the weights point in all directions of the subspace
    bool weightsSpan(const UList<vector>& weights, const subspace& space);

public:
    //- The formula as it stands. False unless the result is exact to round-off.
    //  The weights in c become the coefficients; the defect is returned too.
    [[gnu::flatten]] static bool solveDirectly(
        const UList<sample>& samples,
        const subspace& space,
        UList<vector>& c,
        scalar& defect)
    {
        tensor inverse = momentOf(c.cdata(), samples, space);
        if (!invert(inverse, space))
        {
            return false;
        }
        for (vector& coefficient : c)
        {
            coefficient = times(inverse, coefficient);
        }
        defect = linearDefect(c, samples, space);
        return defect < 1000 * roundOff;
    }

    //- The same by way of V = Q U and c = (Q^T D)^-1 Q^T, which keeps its
    //  digits on thin cells that do not lie along the axes
    bool solveCarefully(
        const UList<sample>& samples,
        const subspace& space,
        UList<vector>& c,
        scalar& defect);

    //- How many directions the samples with a non-zero share determine
    label determinedRank(
        const UList<sample>& samples,
        const UList<scalar>& shares,
        const subspace& space);
};

} // namespace Foam::taylorGauss
