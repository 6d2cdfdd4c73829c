// SPDX-License-Identifier: GPL-3.0-or-later
//
// The implicit coefficient of "corrected" is 1/(n . d), but OpenFOAM stops it
// at 20/|d|, which a face reaches at 87.1 degrees. Between the thin triangles
// of a boundary layer, nearly all the diffusion across the layer is then
// explicit, and a solver diverges. Here the cells' thickness sets that bound.
// taylorDampedSnGrad.H explains the damping.

#pragma once

#include "meshGeometry.H"
#include "surfaceFields.H"

namespace Foam::taylorGauss
{

//- nonOrthDeltaCoeffs and nonOrthCorrectionVectors, with that bound and damped
struct snGradFaces
{
    //- Both are null if they would not differ from the mesh's own.
    tmp<surfaceScalarField> deltaCoeffs;
    tmp<surfaceVectorField> vectors;

    snGradFaces(const meshGeometry& geometry, scalar alpha);
};

} // namespace Foam::taylorGauss
