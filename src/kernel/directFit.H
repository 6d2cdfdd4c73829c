// SPDX-License-Identifier: GPL-3.0-or-later
//
// The formula c = [sum V D]^-1 V as it stands, for all lanes of a slice.

#pragma once

#include "kernelKind.H"
#include "laneVector.H"
#include "subspace.H"

#include <limits>

namespace Foam::taylorGauss
{

constexpr scalar roundOff = std::numeric_limits<scalar>::epsilon();

//- A row whose defect is below this is as exact as it can be.
constexpr scalar mostDirectDefect = 1000 * roundOff;

struct alignas(sizeof(laneScalar)) sliceQuality
{
    //- The largest |component| of sum c D - I; 1 if the row is plainly singular
    laneScalar defect;

    //- The sum of |c|^2: the variance of the gradient, for noise of variance 1
    laneScalar noise;
};

//- Invert one tensor within a subspace. False if it is plainly singular.
bool invert(tensor& t, const subspace& space);

//- The n weights in c become the coefficients.
sliceQuality directFit(
    label n,
    const laneVector* offsets,
    const subspace& space,
    laneVector* c,
    kernelKind kind);

} // namespace Foam::taylorGauss
