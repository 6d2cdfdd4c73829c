// SPDX-License-Identifier: GPL-3.0-or-later
//
// A conservative gradient for the pressure: a Gauss sum, whose face values
// robustTaylorGauss moves to the face centres.
//
//     grad(phi) = sum S (phi at beta + (face centre - beta D) . inner) / volume
//
// The face value on an excluded patch is extrapolated from the cell.
//
// Usage: conservativeTaylorGauss [exclude (patches)] [boundary
// auto|centre|normal]

#pragma once

#include "schemeOptions.H"

namespace Foam::taylorGauss
{

template<class Type>
class conservativeTaylorGaussGrad : public wholeGradScheme<Type>
{
protected:
    //- Of the inner gradient
    schemeOptions options_;

    virtual tmp<volField<gradientOf<Type>>>
    sum(const volField<Type>& field, const word& name) const;

public:
    TypeNameNoDebug("conservativeTaylorGauss");

    conservativeTaylorGaussGrad(const fvMesh& mesh, Istream& entry);

    using wholeGradScheme<Type>::calcGrad;

    tmp<volField<gradientOf<Type>>>
    calcGrad(const volField<Type>& field, const word& name) const override;
};

} // namespace Foam::taylorGauss
