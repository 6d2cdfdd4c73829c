// SPDX-License-Identifier: GPL-3.0-or-later
//
// The gradient of a weighted least-squares quadratic through one cell's
// samples.

#pragma once

#include "exactness.H"

namespace Foam::taylorGauss
{

//- Replace the coefficients c of a linear fit with the quadratic's. False, with
//  c untouched, if the samples cannot fix a quadratic or if it would amplify
//  noise far more than the linear fit.
bool quadraticFit(const rowSamples& row, UList<vector>& c);

} // namespace Foam::taylorGauss
