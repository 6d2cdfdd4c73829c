// SPDX-License-Identifier: GPL-3.0-or-later

#include "fastLimitedGrad.H"

#include "boundaryGradient.H"
#include "boundaryValues.H"

namespace Foam::taylorGauss
{

defineSchemeName(fastLimitedGrad);
const addLimiter<fastLimitedGrad> addFastLimited;

template<class Type>
void fastLimitedGrad<Type>::limit(
    unlimitedGradient<Type>& gradient, const limiterFunction& function) const
{
    const meshGeometry& geometry = gradient.placed.geometry;
    const List<Type> raw = stockBoundaryValues(gradient.field, geometry);
    gradient.limit(
        {function, componentsOf(raw.cdata()), geometry.toFaces().cdata(),
         nullptr});

    // Stock schemes take every value to sit at the foot.
    const placement atFeet(gradient.field, {boundaryOption::normal, {}});
    setBoundaryGradient(gradient.field, atFeet, gradient.result.ref());
}

} // namespace Foam::taylorGauss
