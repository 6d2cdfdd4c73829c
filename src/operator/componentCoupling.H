// SPDX-License-Identifier: GPL-3.0-or-later
//
// A directionMixed value is true at a different point for each component of a
// vector, but a row has one coefficient for all of them. So the row puts the
// value at the mean fraction, and this solves for what that leaves out:
//
//     G + sum c (deviation . (slide . G)) = the row's own result

#pragma once

#include "rowPlaces.H"
#include "scalarMatrices.H"

#include <optional>

namespace Foam::taylorGauss
{

//- The matrix of that equation, or none if the row couples nothing
std::optional<scalarSquareMatrix> couplingOf(
    const rowView& row,
    const UList<vector>& coefficients,
    const rowPlaces& places);

//- G, from the row's own result
tensor solveCoupled(scalarSquareMatrix coupling, const tensor& uncoupled);

} // namespace Foam::taylorGauss
