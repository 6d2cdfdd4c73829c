// SPDX-License-Identifier: GPL-3.0-or-later

#include "taylorFlux.H"

#include "linear.H"
#include "setUpLog.H"

namespace Foam::taylorGauss
{

addFaceScheme(taylorFlux, Mesh);
addFaceScheme(taylorFlux, MeshFlux);

template<class Type>
taylorFlux<Type>::taylorFlux(const fvMesh& mesh, Istream& entry)
    : taylorLinear<Type>(mesh, entry)
{
    if (entry.eof())
    {
        return;
    }
    const token name(entry);
    if (!isText(name))
    {
        failAt(
            entry, "Found " + quoted(name) +
                       " where 'taylorFlux' takes the name of a velocity "
                       "field, or nothing.");
    }
    velocity_ = textIn(name);
}

template<class Type>
tmp<surfaceField<Type>>
taylorFlux<Type>::correction(const volField<Type>& field) const
{
    const fvMesh& mesh = this->mesh();
    const word name =
        velocity_.empty() ? IOobject::groupName("U", field.group()) : velocity_;
    const auto* velocity = registeredField<Type>(mesh, name);
    if (velocity && velocity->dimensions() == field.dimensions())
    {
        logSelection(mesh, typeName + ' ' + name);
        return taylorLinear<Type>::correction(*velocity);
    }

    const auto* density = registeredField<scalar>(
        mesh, IOobject::groupName("rho", field.group()));
    if (velocity && density &&
        density->dimensions() * velocity->dimensions() == field.dimensions())
    {
        logSelection(mesh, typeName + ' ' + name);
        return linearInterpolate(*density) *
               taylorLinear<Type>::correction(*velocity);
    }

    logSelection(
        mesh, "taylorLinear' in place of 'taylorFlux' for '" + field.name() +
                  (velocity ? "', whose dimensions do not fit those of '"
                            : "', as there is no field of its type named '") +
                  name);
    return taylorLinear<Type>::correction(field);
}

} // namespace Foam::taylorGauss
