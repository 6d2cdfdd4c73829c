// SPDX-License-Identifier: GPL-3.0-or-later

#include "taylorLinear.H"

#include "setUpLog.H"

namespace Foam::taylorGauss
{

#define REGISTER(Type)                                                         \
    template<>                                                                 \
    const word taylorLinear<Type>::typeName(typeName_());                      \
    const surfaceInterpolationScheme<Type>::addMeshConstructorToTable<         \
        taylorLinear<Type>>                                                    \
        addTaylorLinear##Type;                                                 \
    const surfaceInterpolationScheme<Type>::addMeshFluxConstructorToTable<     \
        taylorLinear<Type>>                                                    \
        addTaylorLinearWithFlux##Type;
FOR_EACH_FIELD_TYPE(REGISTER)
#undef REGISTER

template<class Type>
tmp<surfaceField<Type>>
taylorLinear<Type>::correction(const volField<Type>& field) const
{
    logSelection(this->mesh(), typeName);
    return fieldGradient<Type>(field, typeName).toFaceCentres();
}

} // namespace Foam::taylorGauss
