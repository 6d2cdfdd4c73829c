// SPDX-License-Identifier: GPL-3.0-or-later
//
// The pressure gradient that goes with taylorFlux: the Gauss sum of
// conservativeTaylorGauss, round "pointLimited robustTaylorGauss 1". A porous
// zone needs the sum. A sliver cannot bear it, so there and in its face
// neighbours the result is the limited gradient itself.
//
// Usage: pressureTaylorGauss [exclude (patches)] [boundary auto|centre|normal]

#pragma once

#include "schemeOptions.H"

namespace Foam::taylorGauss
{

template<class Type>
class pressureTaylorGaussGrad : public wholeGradScheme<Type>
{
    schemeOptions options_;

public:
    TypeNameNoDebug("pressureTaylorGauss");

    pressureTaylorGaussGrad(const fvMesh& mesh, Istream& entry);

    using wholeGradScheme<Type>::calcGrad;

    tmp<volField<gradientOf<Type>>>
    calcGrad(const volField<Type>& field, const word& name) const override;
};

} // namespace Foam::taylorGauss
