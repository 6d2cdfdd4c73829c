// SPDX-License-Identifier: GPL-3.0-or-later
//
// forkBoundary.H for openfoam.org. Its interface is the non-conformal couple,
// which has one face for each overlap of two mesh faces, with one cell across
// it. The original patch keeps what is left of each face.

#ifndef OPENFOAM

#include "forkBoundary.H"

#include <mappedPatchBase.H>
#include <nonConformalCoupledPolyPatch.H>
#include <nonConformalErrorFvPatch.H>

namespace Foam::taylorGauss
{

namespace
{

scalarField sharesOfMeshFaces(const fvPatch& patch)
{
    const vectorField& wholes = patch.boundaryMesh().mesh().faceAreas();
    scalarField shares(patch.magSf());
    forAll(shares, i)
    {
        shares[i] /= max(mag(wholes[meshFaceOf(patch, i)]), vSmall);
    }
    return shares;
}

} // namespace

bool isInterface(const polyPatch& patch)
{
    return isA<nonConformalCoupledPolyPatch>(patch);
}

bool shareInterfaceFaces(const fvMesh& mesh, UList<patchGeometry>& geometry)
{
    for (const fvPatch& patch : mesh.boundary())
    {
        const auto* parts = dynamic_cast<const nonConformalFvPatch*>(&patch);
        if (!parts)
        {
            continue;
        }

        // An error patch only balances the volumes of a moving mesh
        geometry[patch.index()].setShares(
            isA<nonConformalErrorFvPatch>(patch)
                ? scalarField(patch.size(), scalar(0))
                : sharesOfMeshFaces(patch));

        if (patchGeometry& rest = geometry[parts->origPatchIndex()];
            !rest.isShared)
        {
            rest.setShares(sharesOfMeshFaces(parts->origPatch()));
        }
    }

    // Stitching the mesh anew empties the caches
    return false;
}

void findInterfaceNeighbours(const fvPatch& patch, patchGeometry& geometry)
{
    geometry.offsets = patch.delta();
    geometry.coverage = scalarField(patch.size(), scalar(1));
}

template<class Type>
Field<Type> interfaceJump(const fvPatchField<Type>&)
{
    return {};
}

bool rotatesByFace(const cyclicPolyPatch&)
{
    return false;
}

const polyPatch* partnerOf(const mappedPatchBase& map, const fvPatch&)
{
    return map.haveNbr() ? &map.nbrPolyPatch() : nullptr;
}

template<class Item>
Field<Item> fromPartner(const mappedPatchBase& map, const Field<Item>& values)
{
    return Field<Item>(map.fromNeighbour(values));
}

scalarField
heatCapacity(const fvPatchScalarField& energy, const fvPatchScalarField&)
{
    // The enthalpies are named h and ha, the internal energies e and ea
    const word& name = energy.internalField().name();
    return energy.db()
        .lookupObject<volScalarField>(IOobject::groupName(
            word(name[0] == 'h' ? "Cp" : "Cv"), energy.internalField().group()))
        .boundaryField()[energy.patch().index()];
}

bool extrapolatesProfile(const fvPatchVectorField&)
{
    return false;
}

#define INSTANTIATE(Type)                                                      \
    template Field<Type> interfaceJump(const fvPatchField<Type>&);             \
    template Field<Type> fromPartner(                                          \
        const mappedPatchBase&, const Field<Type>&);
FOR_EACH_FIELD_TYPE(INSTANTIATE)
#undef INSTANTIATE

} // namespace Foam::taylorGauss

#endif
