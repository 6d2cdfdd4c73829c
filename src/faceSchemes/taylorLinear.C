// SPDX-License-Identifier: GPL-3.0-or-later

#include "taylorLinear.H"

#include "setUpLog.H"

namespace Foam::taylorGauss
{

addFaceScheme(taylorLinear, Mesh);
addFaceScheme(taylorLinear, MeshFlux);

template<class Type>
tmp<surfaceField<Type>>
taylorLinear<Type>::correction(const volField<Type>& field) const
{
    logSelection(this->mesh(), typeName);
    return fieldGradient<Type>(field, typeName).toFaceCentres();
}

} // namespace Foam::taylorGauss
