// SPDX-License-Identifier: GPL-3.0-or-later
//
// The paper's iTG(q): TG(q), sampled at a point between the two cells.
//
//     V = alpha^(1 - q) S / |D|^q, or with beta for the intersection
//
// Usage: interpTaylorGauss [q = 0] [point projection|intersection]
//            [exclude (patches)] [boundary auto|centre|normal]

#pragma once

#include "familyGrad.H"

namespace Foam::taylorGauss
{

template<class Type>
class interpTaylorGaussGrad : public familyGrad<Type>
{
public:
    TypeNameNoDebug("interpTaylorGauss");
    using familyGrad<Type>::familyGrad;

    static schemeDefinition definition()
    {
        schemeDefinition scheme = weighedBy<interpTaylorGaussWeights>();
        scheme.parts |= pointPart;
        scheme.weighAtIntersection = weighingBy<intersectionWeights>;
        return scheme;
    }
};

} // namespace Foam::taylorGauss
