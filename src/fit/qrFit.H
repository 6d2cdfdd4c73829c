// SPDX-License-Identifier: GPL-3.0-or-later
//
// Solves c = [sum V D]^-1 V for one cell by way of V = Q U and
// c = (Q^T D)^-1 Q^T, which keeps its digits on thin cells that do not lie
// along the axes.

#pragma once

#include "exactness.H"

namespace Foam::taylorGauss
{

//- How many directions the samples that have a share determine
label determinedRank(const UList<sample>& samples, const subspace& space);

//- Set the coefficients for a rule's weights. Those of the samples that have no
//  share are zero. False if the result is not exact.
bool qrFit(
    const UList<sample>& samples,
    const rowRule& rule,
    const subspace& space,
    List<vector>& c);

} // namespace Foam::taylorGauss
