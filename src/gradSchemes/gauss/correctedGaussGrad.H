// SPDX-License-Identifier: GPL-3.0-or-later
//
// The paper's GG+X: a conservative Gauss sum, whose face values an inner scheme
// moves to the face centres.
//
//     grad(phi) = sum S (phi at alpha + (face centre - alpha D) . inner) /
//     volume
//
// Usage: correctedGauss <scheme>|none [boundary auto|centre|normal]

#pragma once

#include "entryOptions.H"

namespace Foam::taylorGauss
{

template<class Type>
class correctedGaussGrad : public wholeGradScheme<Type>
{
    //- Null for "none"
    tmp<fv::gradScheme<Type>> inner_;
    entryOptions options_;

public:
    TypeNameNoDebug("correctedGauss");

    correctedGaussGrad(const fvMesh& mesh, Istream& entry);

    using wholeGradScheme<Type>::calcGrad;

    tmp<volField<gradientOf<Type>>>
    calcGrad(const volField<Type>& field, const word& name) const override;
};

} // namespace Foam::taylorGauss
