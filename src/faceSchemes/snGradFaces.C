// SPDX-License-Identifier: GPL-3.0-or-later

#include "snGradFaces.H"

#include "faceLoop.H"

namespace Foam::taylorGauss
{

namespace
{

// These are tangents of a face's non-orthogonality, as is the length of
// OpenFOAM's correction vector.

//- From here on a face is damped in full. With 1.5, slivers diverged.
constexpr scalar fullyDamped = 0.3;

//- Beyond this, 80.5 degrees, damping does not keep thin triangles stable, so
//  the explicit term fades.
constexpr scalar steepest = 6;

//- The correction vector lies in the face, unless OpenFOAM's bound is reached
bool isSteep(const vector& k, const vector& area)
{
    return (k & area) > 1e-3 * mag(area);
}

} // namespace

snGradFaces::snGradFaces(const meshGeometry& geometry, const scalar alpha)
{
    const fvMesh& mesh = geometry.mesh();
    bool isAnySteep = false;
    forEachFace(
        mesh, [&](const vector& k, const vector& area)
        { isAnySteep = isAnySteep || isSteep(k, area); },
        mesh.nonOrthCorrectionVectors(), mesh.Sf());
    if (alpha == 1 && !onAnyRank(isAnySteep))
    {
        return;
    }

    auto volumes = newField<volScalarField>(mesh, "taylorGauss:V", dimVolume);
    std::copy(mesh.V().begin(), mesh.V().end(), volumes.ref().begin());
    evaluateCoupled(volumes.ref());

    deltaCoeffs = newField<surfaceScalarField>(
        mesh, "taylorGauss:deltaCoeffs", dimless / dimLength);
    vectors = newField<surfaceVectorField>(mesh, "taylorGauss:k", dimless);
    deltaCoeffs.ref() == mesh.nonOrthDeltaCoeffs();
    forEachFace(
        mesh,
        [=](scalar& coeff, vector& k, const vector& stock, const vector& area,
            const bothSides<scalar> volume)
        {
            // The correction vector is k = n - coeff d.
            const vector n = area / (mag(area) + ROOTVSMALL);
            const auto raiseBy = [&](const scalar factor)
            {
                coeff *= factor;
                k = factor * k + (1 - factor) * n;
            };
            k = stock;
            if (isSteep(k, area))
            {
                // The first length is n . d. The second is what that would be
                // between two boxes of these volumes.
                const scalar length =
                    max((1 - (n & k)) / coeff,
                        (volume.own + volume.other) / (2 * mag(area)));
                raiseBy(max(1 / (length * coeff), scalar(1)));
            }
            const scalar tangent = mag(k);
            raiseBy(1 + (alpha - 1) * min(tangent / fullyDamped, scalar(1)));
            k *= alpha > 1 && tangent > steepest ? sqr(steepest / tangent) : 1;
        },
        deltaCoeffs.ref(), vectors.ref(), mesh.nonOrthCorrectionVectors(),
        mesh.Sf(), volumes());
}

} // namespace Foam::taylorGauss
