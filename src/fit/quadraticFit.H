// SPDX-License-Identifier: GPL-3.0-or-later
//
// The gradient of a weighted least-squares quadratic through one cell's
// samples.

#pragma once

#include "FixedList.H"
#include "exactness.H"

namespace Foam::taylorGauss
{

//- One object serves many cells, to reuse its work space
class quadraticFit
{
public:
    //- What multiplies the gradient (3) and the Hessian (6) in one equation
    using terms = FixedList<scalar, 9>;

private:
    DynamicList<vector> work_;
    DynamicList<scalar> weights_;
    DynamicList<terms> equations_;
    DynamicList<terms> factor_;
    DynamicList<vector> fitted_;
    DynamicList<scalar> ownTerms_;

    //- To coordinates in which the stencil is round and of size 1
    tensor roundCoordinates(
        const UList<sample>& samples,
        const UList<scalar>& shares,
        const subspace& space);

    void weigh(const UList<sample>& samples, const UList<scalar>& shares);

    //- Find fitted_, in round coordinates. False if that is not determined.
    bool solveEquations(const meshDirections& directions);

    //- Keep the cell's own value from swaying fitted_ too much
    void limitOwnInfluence(
        const rowSamples& row,
        const UList<scalar>& shares,
        const tensor& round);

public:
    //- Replace the coefficients c of a linear fit with the quadratic's. False,
    //  with c untouched, if the samples cannot fix a quadratic or if it would
    //  amplify noise far more than the linear fit.
    bool improve(
        const rowSamples& row,
        const UList<scalar>& shares,
        const meshDirections& directions,
        UList<vector>& c);
};

} // namespace Foam::taylorGauss
