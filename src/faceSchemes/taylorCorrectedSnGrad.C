// SPDX-License-Identifier: GPL-3.0-or-later

#include "taylorCorrectedSnGrad.H"

#include "missedCorrections.H"
#include "setUpLog.H"
#include "sharedWalls.H"

namespace Foam::taylorGauss
{

addFaceScheme(taylorCorrectedSnGrad, Mesh);

template<class Type>
tmp<surfaceField<Type>>
taylorCorrectedSnGrad<Type>::correction(const volField<Type>& field) const
{
    const fvMesh& mesh = this->mesh();
    logSelection(mesh, this->type());
    const fieldGradient<Type> gradient(field, this->type());
    const auto& own = faces().vectors;
    auto result = gradient.times(
        own.valid() ? own() : mesh.nonOrthCorrectionVectors(),
        "snGradCorr(" + field.name() + ')');
    markAsFlux(result.ref());

    const boundaryCorrections<Type> corrections = gradient.onBoundary();
    forAll(mesh.boundary(), patchi)
    {
        corrections.ofSnGrad(patchi, result.ref().boundaryFieldRef()[patchi]);
    }
    if constexpr (isWhole<Type>)
    {
        correctSharedWalls(field, this->type(), result.ref());
        warnOfMissedCorrections(field, gradient, result());
    }
    return result;
}

} // namespace Foam::taylorGauss
