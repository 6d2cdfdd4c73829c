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

#define INSTANTIATE(Type)                                                      \
    template Field<Type> interfaceJump(const fvPatchField<Type>&);
FOR_EACH_FIELD_TYPE(INSTANTIATE)
#undef INSTANTIATE

bool rotatesByFace(const cyclicPolyPatch&)
{
    return false;
}

const polyPatch* mappedPartner(const fvPatch& patch)
{
    const auto* mapped = dynamic_cast<const mappedPatchBase*>(&polyOf(patch));
    return mapped && mapped->haveNbr() ? &mapped->nbrPolyPatch() : nullptr;
}

void fetchFromPartner(const fvPatch& patch, tensorField& values)
{
    // The patch rotates what it fetches, so each part goes as what it is
    const auto& mapped = dynamic_cast<const mappedPatchBase&>(polyOf(patch));
    const auto fetch = [&](auto partOf)
    {
        Field<decltype(partOf(tensor()))> parts(values.size());
        std::transform(values.begin(), values.end(), parts.begin(), partOf);
        return mapped.fromNeighbour(parts);
    };
    const auto x = fetch([](const tensor& t) { return t.x(); });
    const auto y = fetch([](const tensor& t) { return t.y(); });
    const auto zx = fetch([](const tensor& t) { return t.zx(); });
    const auto zy = fetch([](const tensor& t) { return t.zy(); });

    values.resize(patch.size());
    forAll(values, i)
    {
        values[i] = tensor(x()[i], y()[i], vector(zx()[i], zy()[i], 0));
    }
}

bool extrapolatesProfile(const fvPatchVectorField&)
{
    return false;
}

} // namespace Foam::taylorGauss

#endif
