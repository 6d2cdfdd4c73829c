// SPDX-License-Identifier: GPL-3.0-or-later
//
// The formula c = [sum V D]^-1 V as it stands, for all lanes of a slice.

#pragma once

#include "kernelKind.H"
#include "laneVector.H"
#include "subspace.H"

namespace Foam::taylorGauss
{

struct fitQuality
{
    //- The largest |component| of sum c D - I; 1 if the row is plainly singular
    scalar defect;

    //- The sum of |c|^2: the variance of the gradient, for noise of variance 1
    scalar noise;
};

//- The same for each lane
struct alignas(sizeof(laneScalar)) sliceQuality
{
    laneScalar defect, noise;

    fitQuality operator[](const label lane) const
    {
        return {defect[lane], noise[lane]};
    }
};

//- The n weights in c become the coefficients
sliceQuality directFit(
    label n,
    const laneVector* offsets,
    const subspace& space,
    laneVector* c,
    kernelKind kind);

} // namespace Foam::taylorGauss
