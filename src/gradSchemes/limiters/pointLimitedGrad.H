// SPDX-License-Identifier: GPL-3.0-or-later
//
// Like cellLimited, but the bounds come from all cells and boundary faces that
// share a point with the cell, images included. A linear field is not clipped.
//
// Usage: pointLimited <scheme> k
//        pointLimited<Venkatakrishnan> <scheme> k
//        pointLimited<cubic> r <scheme> k

#pragma once

#include "limitedGrad.H"

namespace Foam::taylorGauss
{

template<class Type>
class pointLimitedGrad : public limitedGrad<Type>
{
    void limit(
        unlimitedGradient<Type>& gradient,
        const limiterFunction& function) const override;

public:
    TypeNameNoDebug("pointLimited");
    using limitedGrad<Type>::limitedGrad;
};

} // namespace Foam::taylorGauss
