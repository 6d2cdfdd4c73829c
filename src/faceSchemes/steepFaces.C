// SPDX-License-Identifier: GPL-3.0-or-later

#include "steepFaces.H"

#include "faceLoop.H"

namespace Foam::taylorGauss
{

namespace
{

//- The correction vector lies in the face, unless OpenFOAM's bound is reached
bool isSteep(const vector& k, const vector& area)
{
    return (k & area) > 1e-3 * mag(area);
}

} // namespace

steepFaces::steepFaces(const meshGeometry& geometry) : mesh_(geometry.mesh())
{
    const fvMesh& mesh = geometry.mesh();
    bool isAnySteep = false;
    forEachFace(
        mesh, [&](const vector& k, const vector& area)
        { isAnySteep = isAnySteep || isSteep(k, area); },
        mesh.nonOrthCorrectionVectors(), mesh.Sf());
    if (!onAnyRank(isAnySteep))
    {
        return;
    }

    auto volumes = volScalarField::New(
        "taylorGauss:volumes", mesh, dimensionedScalar(dimVolume, Zero));
    std::copy(mesh.V().begin(), mesh.V().end(), volumes.ref().begin());
    evaluateSome(
        volumes.ref().boundaryFieldRef(),
        [](const auto& condition) { return condition.patch().coupled(); });

    deltaCoeffs_ = tmp<surfaceScalarField>(newFaceField<scalar>(
        mesh, "taylorGauss:steepCoeffs", dimless / dimLength));
    vectors_ = tmp<surfaceVectorField>(
        newFaceField<vector>(mesh, "taylorGauss:steepVectors", dimless));
    deltaCoeffs_.ref() == mesh.nonOrthDeltaCoeffs();
    forEachFace(
        mesh,
        [](scalar& coeff, vector& rest, const vector& k, const vector& area,
           const bothSides<scalar> volume)
        {
            rest = k;
            if (isSteep(k, area))
            {
                // As k = n - coeff d, the first length is n . d. The second is
                // what that would be between two boxes of these volumes.
                const vector n = area / mag(area);
                const scalar length =
                    max((1 - (n & k)) / coeff,
                        (volume.own + volume.other) / (2 * mag(area)));
                const scalar factor = max(1 / (length * coeff), scalar(1));
                coeff *= factor;
                rest = n - factor * (n - k);
            }
        },
        deltaCoeffs_.ref(), vectors_.ref(), mesh.nonOrthCorrectionVectors(),
        mesh.Sf(), volumes());
}

} // namespace Foam::taylorGauss
