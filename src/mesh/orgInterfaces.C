// SPDX-License-Identifier: GPL-3.0-or-later
//
// This is interfaces.H for openfoam.org. Its interface is the non-conformal
// couple, which has one face for each overlap of two mesh faces, with one cell
// across it. The original patch keeps what is left of each face.

#ifndef OPENFOAM

#include "interfaces.H"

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

bool shareInterfaceFaces(const fvMesh& mesh, boundaryPatches& boundary)
{
    for (const fvPatch& patch : mesh.boundary())
    {
        const auto* parts = dynamic_cast<const nonConformalFvPatch*>(&patch);
        if (!parts)
        {
            continue;
        }

        // An error patch only balances the volumes of a moving mesh
        boundary.setShares(
            patch.index(), isA<nonConformalErrorFvPatch>(patch)
                               ? scalarField(patch.size(), scalar(0))
                               : sharesOfMeshFaces(patch));

        boundary.setShares(
            parts->origPatchIndex(), sharesOfMeshFaces(parts->origPatch()));
    }

    // Stitching the mesh anew empties the caches
    return false;
}

void findInterfaceNeighbours(const fvPatch& patch, UList<boundarySlot> faces)
{
    const vectorField offsets(patch.delta());
    for (boundarySlot& face : faces)
    {
        face.offset = offsets[face.index];
        face.coverage = 1;
    }
}

bool rotatesByFace(const cyclicPolyPatch&)
{
    return false;
}

} // namespace Foam::taylorGauss

#endif
