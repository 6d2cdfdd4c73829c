// SPDX-License-Identifier: GPL-3.0-or-later
//
// The result of cellLimited, its boundary values included. Round a member of
// the family, it limits in the same pass that finds the gradient.
//
// Usage: fastLimited <scheme> k
//        fastLimited<Venkatakrishnan> <scheme> k
//        fastLimited<cubic> r <scheme> k

#pragma once

#include "limitedGrad.H"

namespace Foam::taylorGauss
{

template<class Type>
class fastLimitedGrad : public limitedGrad<Type>
{
    void limit(
        unlimitedGradient<Type>& gradient,
        const limiterFunction& function) const override;

public:
    TypeNameNoDebug("fastLimited");
    using limitedGrad<Type>::limitedGrad;
};

} // namespace Foam::taylorGauss
