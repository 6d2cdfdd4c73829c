// SPDX-License-Identifier: GPL-3.0-or-later
//
// TG(q), with the factor that cancels the leading error of opposite faces.
//
//     V = beta^(2 - q) S / |D|^q
//
// Usage: balancedTaylorGauss [q = 1]
//            [exclude (patches)] [boundary auto|centre|normal]

#pragma once

#include "familyGrad.H"

namespace Foam::taylorGauss
{

template<class Type>
class balancedTaylorGaussGrad : public familyGrad<Type>
{
public:
    TypeNameNoDebug("balancedTaylorGauss");
    using familyGrad<Type>::familyGrad;

    static schemeDefinition definition()
    {
        return weighedBy<balancedWeights>();
    }
};

} // namespace Foam::taylorGauss
