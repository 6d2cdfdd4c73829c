// SPDX-License-Identifier: GPL-3.0-or-later

#include "taylorCorrectedSnGrad.H"

#include "missedCorrections.H"
#include "setUpLog.H"
#include "sharedWalls.H"

namespace Foam::taylorGauss
{

#define REGISTER(Type)                                                         \
    template<>                                                                 \
    const word taylorCorrectedSnGrad<Type>::typeName(typeName_());             \
    const fv::snGradScheme<Type>::addMeshConstructorToTable<                   \
        taylorCorrectedSnGrad<Type>>                                           \
        addTaylorCorrected##Type;
FOR_EACH_FIELD_TYPE(REGISTER)
#undef REGISTER

template<class Type>
tmp<surfaceField<Type>> taylorCorrectedSnGrad<Type>::correctionAlong(
    const surfaceVectorField& vectors, const volField<Type>& field) const
{
    const fvMesh& mesh = this->mesh();
    logSelection(mesh, this->type());
    const fieldGradient<Type> gradient(field, this->type());
    auto result = gradient.times(vectors, "snGradCorr(" + field.name() + ')');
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
