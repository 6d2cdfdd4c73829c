// SPDX-License-Identifier: GPL-3.0-or-later

#include "faceCorrections.H"

namespace Foam::taylorGauss
{

defineTypeName(faceCorrections);

namespace
{

faceCorrections::crossing crossingOf(const faceSample& face)
{
    const scalar alpha = face.alpha();
    return {alpha, face.toFace - alpha * face.offset};
}

} // namespace

faceCorrections::faceCorrections(const fvMesh& mesh)
    : geometryCache<faceCorrections>(mesh),
      internal_(mesh.nInternalFaces()),
      boundary_(mesh.boundary().size()),
      warpOfFace_(mesh.nFaces(), -1)
{
    const meshGeometry& geometry = meshGeometry::New(mesh);
    const List<patchRole> noRoles;
    const List<scalar> noFractions;
    const boundaryLocator locator(geometry, noRoles, noFractions);

    forAll(internal_, facei)
    {
        internal_[facei] = crossingOf(locator.neighbour(
            mesh.faceOwner()[facei], mesh.faceNeighbour()[facei], facei, true));
        findWarp(facei, 1);
    }

    for (const fvPatch& patch : mesh.boundary())
    {
        const patchGeometry& neighbours = geometry.patch(patch.index());
        List<patchFace>& faces = boundary_[patch.index()];
        faces.resize(patch.size());
        forAll(faces, i)
        {
            const boundaryFace wall = wallFaceOf(geometry, patch.index(), i);
            const vector toFace = wall.toFoot + wall.slide;
            faces[i].wall = wall;
            faces[i].across =
                neighbours.hasNeighbour(i)
                    ? crossingOf({neighbours.offsets[i], Zero, toFace})
                    : crossing{0, toFace};
            findWarp(patch.start() + i, wall.share);
        }
    }
    warps_.shrink_to_fit();
}

void faceCorrections::findWarp(const label facei, const scalar share)
{
    const face& f = mesh_.faces()[facei];
    const point& centre = mesh_.faceCentres()[facei];

    tensor warp(Zero);
    forAll(f, i)
    {
        const vector a = mesh_.points()[f[i]] - centre;
        const vector b = mesh_.points()[f.nextLabel(i)] - centre;
        warp += (share / 6) * (a ^ b) * (a + b);
    }

    const scalar volume = mesh_.cellVolumes()[mesh_.faceOwner()[facei]];
    if (cmptMax(cmptMag(warp)) > 100 * SMALL * mag(volume))
    {
        warpOfFace_[facei] = warps_.size();
        warps_.append(warp);
    }
}

} // namespace Foam::taylorGauss
