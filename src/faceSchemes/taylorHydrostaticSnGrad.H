// SPDX-License-Identifier: GPL-3.0-or-later
//
// The buoyant solvers balance -gh snGrad(rho) against snGrad(p_rgh). A linear
// stratification has a quadratic p_rgh, so two exact schemes do not balance.
// With S for the snGrad scheme of p_rgh, this one returns
//
//     [S(rho gh) + gh S(rho) - rho S(gh)] / (2 gh)
//
// where the factors in the brackets are interpolated linearly. If rho is
// a gh + b, the brackets hold S(a gh^2). The force is then S of a potential,
// which p_rgh cancels on every face.
//
// Usage: snGradSchemes { snGrad(rho) taylorHydrostatic; }

#pragma once

#include "foamCompatibility.H"
#include "snGradScheme.H"
#include "surfaceFields.H"

namespace Foam::taylorGauss
{

class taylorHydrostaticSnGrad : public fv::snGradScheme<scalar>
{
public:
    TypeNameNoDebug("taylorHydrostatic");

    taylorHydrostaticSnGrad(const fvMesh& mesh, Istream& entry);

    tmp<surfaceScalarField> deltaCoeffs(const volScalarField&) const override
    {
        return mesh().nonOrthDeltaCoeffs();
    }

    bool corrected() const noexcept override { return true; }

    tmp<surfaceScalarField>
    correction(const volScalarField& rho) const override;
};

} // namespace Foam::taylorGauss
