// SPDX-License-Identifier: GPL-3.0-or-later
//
// One loop over the inner faces and those of coupled patches, so that a face
// scheme states each formula once.

#pragma once

#include "meshGeometry.H"
#include "surfaceFields.H"

namespace Foam::taylorGauss
{

//- The values of the two cells at a face
template<class Type>
struct bothSides
{
    Type own;
    Type other;
};

// Each atFaces gives a function from the index of a face to what its argument
// has there. The patch is -1 for the inner faces.

template<class Type>
auto atFaces(const surfaceField<Type>& field, const label patchi)
{
    return
        [at = patchi < 0 ? field.cdata()
                         : field.boundaryField()[patchi].cdata()](const label i)
    { return at[i]; };
}

template<class Type>
auto atFaces(surfaceField<Type>& field, const label patchi)
{
    return [at = patchi < 0 ? field.data()
                            : field.boundaryFieldRef()[patchi].data()](
               const label i) -> Type& { return at[i]; };
}

//- It gives a faceSample, which is zero if no cell lies across the face.
inline auto atFaces(const meshGeometry& geometry, const label patchi)
{
    return [&geometry, patchi](const label i)
    {
        if (patchi < 0)
        {
            return geometry.innerFace(i);
        }
        const boundarySlot& face =
            geometry.slots[geometry.patches[patchi].start + i];
        return face.hasNeighbour() ? face.across()
                                   : faceSample{Zero, Zero, Zero};
    };
}

//- For values by cell, and those across a patch
template<class Cells, class Item>
auto atFaces(
    const fvMesh& mesh,
    const label patchi,
    const Cells& cells,
    List<Item> across)
{
    const labelUList& own =
        patchi < 0 ? mesh.owner() : mesh.boundary()[patchi].faceCells();
    return [&cells, own = own.cdata(),
            other = patchi < 0 ? mesh.neighbour().cdata() : nullptr,
            across = std::move(across)](const label i)
    {
        return bothSides<Item>{
            cells[own[i]], other ? cells[other[i]] : across[i]};
    };
}

template<class Type>
auto atFaces(const volField<Type>& field, const label patchi)
{
    List<Type> across;
    if (patchi >= 0)
    {
        const fvPatchField<Type>& condition = field.boundaryField()[patchi];
        across = condition.coupled()
                     ? Field<Type>(condition.patchNeighbourField())
                     : Field<Type>(condition);
    }
    return atFaces(field.mesh(), patchi, field, across);
}

//- At each face of one patch, call visit with what each field has there.
template<class Visit, class... Fields>
void visitFaces(
    const fvMesh& mesh, const label patchi, Visit visit, Fields&... fields)
{
    const label nFaces =
        patchi < 0 ? mesh.nInternalFaces() : mesh.boundary()[patchi].size();
    [=](const auto&... at) __attribute__((flatten))
    {
        for (label i = 0; i < nFaces; ++i)
        {
            visit(at(i)...);
        }
    }(atFaces(fields, patchi)...);
}

//- Do that at each face between two cells. Collective.
template<class Visit, class... Fields>
void forEachFace(const fvMesh& mesh, Visit visit, Fields&... fields)
{
    for (label patchi = -1; patchi < mesh.boundary().size(); ++patchi)
    {
        if (patchi < 0 || mesh.boundary()[patchi].coupled())
        {
            visitFaces(mesh, patchi, visit, fields...);
        }
    }
}

} // namespace Foam::taylorGauss
