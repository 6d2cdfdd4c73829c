// SPDX-License-Identifier: GPL-3.0-or-later
//
// The implicit coefficient of "corrected" is 1/(n . d), but OpenFOAM stops it
// at 20/|d|, which a face reaches at 87.1 degrees. Between the thin triangles
// of a boundary layer, nearly all the diffusion across the layer is then
// explicit, and a solver diverges. Here the cells' thickness sets that bound.

#pragma once

#include "meshGeometry.H"
#include "surfaceFields.H"

namespace Foam::taylorGauss
{

//- nonOrthDeltaCoeffs and nonOrthCorrectionVectors, with that bound
class steepFaces
{
    const fvMesh& mesh_;

    //- Both are null if the mesh has no face that steep.
    tmp<surfaceScalarField> deltaCoeffs_;
    tmp<surfaceVectorField> vectors_;

public:
    explicit steepFaces(const meshGeometry& geometry);

    //- Collective
    static const steepFaces& of(const fvMesh& mesh)
    {
        return meshGeometry::of(mesh).cached<steepFaces>();
    }

    const surfaceScalarField& deltaCoeffs() const
    {
        return deltaCoeffs_.valid() ? deltaCoeffs_()
                                    : mesh_.nonOrthDeltaCoeffs();
    }

    const surfaceVectorField& vectors() const
    {
        return vectors_.valid() ? vectors_() : mesh_.nonOrthCorrectionVectors();
    }
};

} // namespace Foam::taylorGauss
