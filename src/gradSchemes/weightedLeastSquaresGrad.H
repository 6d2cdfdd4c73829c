// SPDX-License-Identifier: GPL-3.0-or-later
//
// The paper's LS(q), with the weights
//
//     V = D / |D|^(q + 1)
//
// Usage: weightedLeastSquares [q = 1] [stencil faces|points]
//            [exclude (patches)] [boundary auto|centre|normal]

#pragma once

#include "familyGrad.H"

namespace Foam::taylorGauss
{

template<class Type>
class weightedLeastSquaresGrad : public familyGrad<Type>
{
public:
    TypeNameNoDebug("weightedLeastSquares");
    using familyGrad<Type>::familyGrad;

    static schemeDefinition definition()
    {
        schemeDefinition scheme = weighedBy<leastSquaresWeights>();
        scheme.parts |= stencilPart;
        return scheme;
    }
};

} // namespace Foam::taylorGauss
