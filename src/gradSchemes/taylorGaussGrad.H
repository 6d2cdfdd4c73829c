// SPDX-License-Identifier: GPL-3.0-or-later
//
// The paper's TG(q), with the weights
//
//     V = S / |D|^q
//
// Usage: taylorGauss [q = 1] [exclude (patches)] [boundary auto|centre|normal]

#pragma once

#include "familyGrad.H"

namespace Foam::taylorGauss
{

template<class Type>
class taylorGaussGrad : public familyGrad<Type>
{
public:
    TypeNameNoDebug("taylorGauss");
    using familyGrad<Type>::familyGrad;

    static schemeDefinition definition()
    {
        return weighedBy<taylorGaussWeights>();
    }
};

} // namespace Foam::taylorGauss
