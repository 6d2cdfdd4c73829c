// SPDX-License-Identifier: GPL-3.0-or-later

#include "faceCorrections.H"

#include "surfaceFields.H"

namespace Foam::taylorGauss
{

namespace
{

faceCorrections::interpolation interpolationOf(const faceSample& face)
{
    const scalar alpha = face.alpha();
    return {alpha, face.toFace - alpha * face.offset};
}

tensor warpOf(const face& f, const pointField& points, const point& centre)
{
    tensor warp(Zero);
    forAll(f, i)
    {
        const vector a = points[f[i]] - centre;
        const vector b = points[f.nextLabel(i)] - centre;
        warp += (a ^ b) * (a + b);
    }
    return warp / 6;
}

} // namespace

faceCorrections::faceCorrections(const meshGeometry& geometry)
    : internal_(geometry.mesh().nInternalFaces()),
      boundary_(geometry.patches().size()),
      warpOfFace_(internal_.size() + geometry.patches().nFaces(), label(-1))
{
    const fvMesh& mesh = geometry.mesh();
    const vectorField& faceCentres = mesh.Cf();
    forAll(internal_, facei)
    {
        const label owner = mesh.owner()[facei];
        const point& centre = geometry.cellCentre(owner);
        internal_[facei] = interpolationOf(
            {geometry.cellCentre(mesh.neighbour()[facei]) - centre, Zero,
             faceCentres[facei] - centre});
        addWarp(
            facei,
            warpOf(mesh.faces()[facei], mesh.points(), faceCentres[facei]),
            geometry.volume(owner));
    }

    forAll(boundary_, patchi)
    {
        const fvPatch& patch = mesh.boundary()[patchi];
        const patchGeometry& outer = geometry.patch(patchi);
        boundary_[patchi].resize(patch.size());
        forAll(patch, i)
        {
            const boundaryFace face = geometry.face(patchi, i);
            const vector toFace = face.toFoot + face.slide;
            boundary_[patchi][i] = {
                outer.hasNeighbour(i)
                    ? interpolationOf({outer.offsets[i], Zero, toFace})
                    : interpolation{0, toFace},
                face};
            addWarp(
                internal_.size() + geometry.patches().slot(patchi, i),
                face.share *
                    warpOf(patch.patch()[i], mesh.points(), outer.centres[i]),
                geometry.volume(outer.cells[i]));
        }
    }
    warps_.shrink_to_fit();
}

void faceCorrections::addWarp(
    const label place, const tensor& warp, const scalar volume)
{
    if (cmptMax(cmptMag(warp)) > 100 * SMALL * volume)
    {
        warpOfFace_[place] = label(warps_.size());
        warps_.push_back(warp);
    }
}

} // namespace Foam::taylorGauss
