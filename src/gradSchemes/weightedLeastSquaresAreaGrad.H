// SPDX-License-Identifier: GPL-3.0-or-later
//
// The paper's LSA(q), with the weights
//
//     V = |S| D / |D|^(q + 1)
//
// Usage: weightedLeastSquaresArea [q = 0]
//            [exclude (patches)] [boundary auto|centre|normal]

#pragma once

#include "familyGrad.H"

namespace Foam::taylorGauss
{

template<class Type>
class weightedLeastSquaresAreaGrad : public familyGrad<Type>
{
public:
    TypeNameNoDebug("weightedLeastSquaresArea");
    using familyGrad<Type>::familyGrad;

    static schemeDefinition definition()
    {
        return weighedBy<areaLeastSquaresWeights>();
    }
};

} // namespace Foam::taylorGauss
