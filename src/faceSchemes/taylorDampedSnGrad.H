// SPDX-License-Identifier: GPL-3.0-or-later
//
// taylorCorrected, made stable on bad cells without the clipping by which
// "limited" spoils a linear field. Between cells it is
//
//     a D (phi_N - phi_P) + (n - a D d) . grad(phi)_linear
//
// where D is nonOrthDeltaCoeffs. The factor a rises from 1 on an orthogonal
// face to alpha, and so damps what the two cells differ by beyond the gradient.
//
// Usage: snGradSchemes     { default taylorDamped [alpha]; }
//        laplacianSchemes  { default Gauss linear taylorDamped [alpha]; }

#pragma once

#include "taylorCorrectedSnGrad.H"

namespace Foam::taylorGauss
{

//- The two terms' coefficients
struct dampedFaces
{
    tmp<surfaceScalarField> deltaCoeffs;
    tmp<surfaceVectorField> vectors;

    dampedFaces(const meshGeometry& geometry, scalar alpha);

    //- Collective
    static const dampedFaces& of(const fvMesh& mesh, scalar alpha);
};

template<class Type>
class taylorDampedSnGrad : public taylorCorrectedSnGrad<Type>
{
    const scalar alpha_;

public:
    TypeNameNoDebug("taylorDamped");

    taylorDampedSnGrad(const fvMesh& mesh, Istream& entry);

    const dampedFaces& faces() const
    {
        return dampedFaces::of(this->mesh(), alpha_);
    }

    tmp<surfaceScalarField> deltaCoeffs(const volField<Type>&) const override
    {
        return faces().deltaCoeffs();
    }

    tmp<surfaceField<Type>>
    correction(const volField<Type>& field) const override
    {
        return this->correctionAlong(faces().vectors(), field);
    }
};

} // namespace Foam::taylorGauss
