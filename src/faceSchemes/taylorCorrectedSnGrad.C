// SPDX-License-Identifier: GPL-3.0-or-later

#include "taylorCorrectedSnGrad.H"

#include "setUpLog.H"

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
tmp<surfaceField<Type>>
taylorCorrectedSnGrad<Type>::correction(const volField<Type>& field) const
{
    const fvMesh& mesh = this->mesh();
    logSelection(mesh, typeName);
    const fieldGradient<Type> gradient(field, typeName);
    auto result = gradient.times(
        mesh.nonOrthCorrectionVectors(), "snGradCorr(" + field.name() + ')');
    markAsFlux(result.ref());

    const meshGeometry& geometry = meshGeometry::of(mesh);
    const placement placed(field, geometry);
    forAll(placed.patches, patchi)
    {
        // A symmetry plane needs none: in the full model its faces are
        // orthogonal
        if (!placed.isOffFoot(patchi, geometry))
        {
            continue;
        }
        const scalarField& deltaCoeffs = mesh.boundary()[patchi].deltaCoeffs();
        Field<Type>& values = result.ref().boundaryFieldRef()[patchi];
        forAll(values, i)
        {
            values[i] = -deltaCoeffs[i] *
                        placed.riseFromFoot(
                            patchi, geometry.patches().slot(patchi, i),
                            geometry.face(patchi, i),
                            gradient[geometry.patch(patchi).cells[i]]);
        }
    }
    return result;
}

} // namespace Foam::taylorGauss
