// SPDX-License-Identifier: GPL-3.0-or-later
//
// The pressure gradient that goes with taylorFlux: the Gauss sum of
// conservativeTaylorGauss, round "pointLimited robustTaylorGauss 1". A porous
// zone needs the sum. A sliver cannot bear it, so there and in its face
// neighbours the result is the limited gradient itself.
//
// Usage: pressureTaylorGauss [exclude (patches)] [boundary auto|centre|normal]

#pragma once

#include "conservativeTaylorGaussGrad.H"

namespace Foam::taylorGauss
{

template<class Type>
class pressureTaylorGaussGrad : public conservativeTaylorGaussGrad<Type>
{
    tmp<volField<gradientOf<Type>>>
    sum(const volField<Type>& field, const word& name) const override;

public:
    TypeNameNoDebug("pressureTaylorGauss");
    using conservativeTaylorGaussGrad<Type>::conservativeTaylorGaussGrad;
};

} // namespace Foam::taylorGauss
