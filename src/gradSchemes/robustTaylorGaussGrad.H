// SPDX-License-Identifier: GPL-3.0-or-later
//
// The default for solvers. Most cells have the weights
//
//     V = beta S
//
// which give "Gauss linear" where there is no skewness. Tetrahedra, triangles
// and distorted cells have LS(1) over a wide row: see stencil/wideCells.H. A
// boundary value whose foot is far outside its face is taken at the face
// centre: see mesh/boundaryPatches.H.
//
// Usage: robustTaylorGauss [exclude (patches)] [boundary auto|centre|normal]

#pragma once

#include "familyGrad.H"

namespace Foam::taylorGauss
{

template<class Type>
class robustTaylorGaussGrad : public familyGrad<Type>
{
public:
    TypeNameNoDebug("robustTaylorGauss");
    using familyGrad<Type>::familyGrad;

    static schemeDefinition definition()
    {
        schemeDefinition scheme = weighedBy<robustWeights>();
        scheme.parts &= ~exponentPart;
        scheme.isRobust = true;
        return scheme;
    }
};

} // namespace Foam::taylorGauss
