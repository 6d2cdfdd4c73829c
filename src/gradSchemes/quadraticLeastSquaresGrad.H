// SPDX-License-Identifier: GPL-3.0-or-later
//
// The gradient of the quadratic p, through the cell's value, that minimises
//
//     sum (p(D) - phi_sample)^2 / |D|^4
//
// over the point stencil. LS(1) serves the cells that cannot have one.
//
// Usage: quadraticLeastSquares [exclude (patches)] [boundary
// auto|centre|normal]

#pragma once

#include "familyGrad.H"

namespace Foam::taylorGauss
{

template<class Type>
class quadraticLeastSquaresGrad : public familyGrad<Type>
{
public:
    TypeNameNoDebug("quadraticLeastSquares");
    using familyGrad<Type>::familyGrad;

    static schemeDefinition definition()
    {
        schemeDefinition scheme = weighedBy<leastSquaresWeights>();
        scheme.parts &= ~exponentPart;
        scheme.isQuadratic = true;
        return scheme;
    }
};

} // namespace Foam::taylorGauss
