// SPDX-License-Identifier: GPL-3.0-or-later
//
// Moves a convection scheme's face value to the face centre. It adds
//
//     psi skew . grad(phi)_linear
//
// where psi is the share of "linear" in the scheme's weights, the rest being
// "upwind". On the boundary it adds what taylorLinear does.
//
// Usage: divSchemes { div(phi,T) bounded Gauss taylorSkew vanLeer; }

#pragma once

#include "faceSchemeTables.H"
#include "fieldGradient.H"
#include "surfaceInterpolationScheme.H"

namespace Foam::taylorGauss
{

template<class Type>
class taylorSkew : public surfaceInterpolationScheme<Type>
{
    const surfaceScalarField& flux_;
    tmp<surfaceInterpolationScheme<Type>> inner_;

    //- The inner scheme as it was typed
    std::string text_;

    //- The entry in gradSchemes that the inner scheme names, or empty
    word gradientName_;

    //- Weights and correction are found together, and OpenFOAM asks for one
    //  after the other. This is the second, and the field that it is for.
    mutable tmp<surfaceField<Type>> pending_;
    mutable std::pair<const void*, label> pendingFor_{nullptr, 0};

    //- Hold a TVD scheme's face values within the range round the upwind cell
    void keepInRange(
        const volField<Type>& field,
        surfaceScalarField& weights,
        surfaceField<Type>& correction) const;

public:
    TypeNameNoDebug("taylorSkew");

    //- A term with no flux is a fatal error.
    taylorSkew(const fvMesh& mesh, Istream& entry);

    taylorSkew(
        const fvMesh& mesh, const surfaceScalarField& flux, Istream& entry);

    tmp<surfaceScalarField> weights(const volField<Type>& field) const override;

    bool corrected() const override { return true; }

    tmp<surfaceField<Type>>
    correction(const volField<Type>& field) const override;
};

defineFaceSchemeName(taylorSkew);

} // namespace Foam::taylorGauss
