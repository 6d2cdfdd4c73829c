// SPDX-License-Identifier: GPL-3.0-or-later
//
// Solves c = [sum V D]^-1 V for one cell by way of V = Q U and
// c = (Q^T D)^-1 Q^T, which keeps its digits on thin cells that do not lie
// along the axes.

#pragma once

#include "exactness.H"

namespace Foam::taylorGauss
{

//- One object serves many cells, to reuse its work space
class qrFit
{
    DynamicList<vector> offsets_;
    DynamicList<vector> work_;

    //- True if the weights point in all directions of the subspace
    bool weightsSpan(const UList<vector>& weights, const subspace& space);

public:
    //- The weights in c become the coefficients, and the defect is returned
    //  too. False if the result is not exact.
    bool solve(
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
