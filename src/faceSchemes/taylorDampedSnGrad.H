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

template<class Type>
class taylorDampedSnGrad : public taylorCorrectedSnGrad<Type>
{
public:
    TypeNameNoDebug("taylorDamped");

    taylorDampedSnGrad(const fvMesh& mesh, Istream& entry);
};

defineFaceSchemeName(taylorDampedSnGrad);

} // namespace Foam::taylorGauss
