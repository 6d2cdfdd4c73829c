// SPDX-License-Identifier: GPL-3.0-or-later
//
// "linear", moved from where the line between two cells crosses the face to the
// face centre:
//
//     phi_linear + skew . grad(phi)_linear
//
// On the boundary it adds (I - F) . (slide . grad(phi)), where F is the share
// of the face's value that is fixed. boundaryCorrections.H has the exceptions.
//
// Usage: interpolationSchemes  { flux(HbyA) taylorLinear; }
//        divSchemes            { div(phi,U) Gauss taylorLinear; }

#pragma once

#include "faceSchemeTables.H"
#include "fieldGradient.H"
#include "surfaceInterpolationScheme.H"

namespace Foam::taylorGauss
{

template<class Type>
class taylorLinear : public surfaceInterpolationScheme<Type>
{
public:
    TypeNameNoDebug("taylorLinear");

    taylorLinear(const fvMesh& mesh, Istream&)
        : surfaceInterpolationScheme<Type>(mesh)
    {
    }

    taylorLinear(const fvMesh& mesh, const surfaceScalarField&, Istream&)
        : surfaceInterpolationScheme<Type>(mesh)
    {
    }

    tmp<surfaceScalarField> weights(const volField<Type>&) const override
    {
        return this->mesh().weights();
    }

    bool corrected() const override { return true; }

    tmp<surfaceField<Type>>
    correction(const volField<Type>& field) const override;
};

defineFaceSchemeName(taylorLinear);

} // namespace Foam::taylorGauss
