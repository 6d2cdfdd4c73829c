// SPDX-License-Identifier: GPL-3.0-or-later
//
// One loop over the inner faces and those of coupled patches, so that a face
// scheme states each formula once.

#pragma once

#include "fieldHelpers.H"
#include "surfaceFields.H"

namespace Foam::taylorGauss
{

//- A field of zeros on the faces, which no look-up can find
template<class Type>
surfaceField<Type>*
newFaceField(const fvMesh& mesh, const word& name, const dimensionSet& units)
{
    return new surfaceField<Type>(
        IOobject(
            name, mesh.pointsInstance(), mesh, IOobject::NO_READ,
            IOobject::NO_WRITE, false),
        mesh, dimensioned<Type>(units, Zero));
}

//- The values of the two cells at a face
template<class Type>
struct bothSides
{
    Type own;
    Type other;
};

//- Gives a function from the index of a face to what a field has there
struct innerFaces
{
    const fvMesh& mesh;

    template<class Type>
    auto of(const surfaceField<Type>& field) const
    {
        return [at = field.cdata()](const label i) { return at[i]; };
    }

    template<class Type>
    auto of(surfaceField<Type>& field) const
    {
        return [at = field.data()](const label i) -> Type& { return at[i]; };
    }

    template<class Type>
    auto of(const volField<Type>& field) const
    {
        return [at = field.cdata(), own = mesh.owner().cdata(),
                other = mesh.neighbour().cdata()](const label i)
        { return bothSides<Type>{at[own[i]], at[other[i]]}; };
    }
};

//- The same for a coupled patch
struct patchFaces
{
    const label patch;

    template<class Type>
    auto of(const surfaceField<Type>& field) const
    {
        return [at = field.boundaryField()[patch].cdata()](const label i)
        { return at[i]; };
    }

    template<class Type>
    auto of(surfaceField<Type>& field) const
    {
        return [at = field.boundaryFieldRef()[patch].data()](
                   const label i) -> Type& { return at[i]; };
    }

    template<class Type>
    auto of(const volField<Type>& field) const
    {
        const fvPatchField<Type>& condition = field.boundaryField()[patch];
        return [own = condition.patchInternalField(),
                other = condition.coupled()
                            ? condition.patchNeighbourField()
                            : tmp<Field<Type>>(condition)](const label i)
        { return bothSides<Type>{own()[i], other()[i]}; };
    }
};

//- At each face between two cells, call visit with what each field has there:
//  bothSides of a cell field, and the value of a face field. Collective.
template<class Visit, class... Fields>
void forEachFace(const fvMesh& mesh, Visit visit, Fields&... fields)
{
    const auto loop = [&](const label nFaces, const auto&... at)
    {
        for (label i = 0; i < nFaces; ++i)
        {
            visit(at(i)...);
        }
    };
    loop(mesh.nInternalFaces(), innerFaces{mesh}.of(fields)...);
    for (const fvPatch& patch : mesh.boundary())
    {
        if (patch.coupled())
        {
            loop(patch.size(), patchFaces{patch.index()}.of(fields)...);
        }
    }
}

} // namespace Foam::taylorGauss
