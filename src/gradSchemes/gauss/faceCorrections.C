// SPDX-License-Identifier: GPL-3.0-or-later

#include "faceCorrections.H"

#include "surfaceFields.H"

namespace Foam::taylorGauss
{

namespace
{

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

//- True if a term of the sum would change a cell's gradient beyond round-off
bool isFelt(const tensor& term, const scalar volume)
{
    return cmptMax(cmptMag(term)) > 100 * SMALL * volume;
}

} // namespace

faceCorrections::faceCorrections(
    const meshGeometry& geometry, const linePoint where)
    : fractions(geometry.mesh().nInternalFaces()),
      patches(geometry.patches().size())
{
    const auto fractionOf = [=](const faceSample& face)
    { return where == linePoint::projection ? face.alpha() : face.beta(); };

    const fvMesh& mesh = geometry.mesh();
    const labelUList& owners = mesh.owner();
    const labelUList& neighbours = mesh.neighbour();
    const vectorField& areas = mesh.Sf();
    const vectorField& centres = mesh.Cf();
    forAll(fractions, facei)
    {
        const point& centre = geometry.cellCentre(owners[facei]);
        const faceSample face{
            geometry.cellCentre(neighbours[facei]) - centre, areas[facei],
            centres[facei] - centre};
        const scalar volume = min(
            geometry.volume(owners[facei]), geometry.volume(neighbours[facei]));

        fractions[facei] = fractionOf(face);
        const tensor factor =
            face.area * (face.toFace - fractions[facei] * face.offset) +
            warpOf(mesh.faces()[facei], mesh.points(), centres[facei]);
        if (isFelt(factor, volume))
        {
            internal.push_back({facei, factor});
        }
    }
    internal.push_back({-1, Zero});
    internal.shrink_to_fit();

    for (const fvPatch& patch : mesh.boundary())
    {
        const patchGeometry& outer = geometry.patch(patch.index());
        patchCorrections& result = patches[patch.index()];
        result.fractions.resize(patch.coupled() ? patch.size() : 0, scalar(0));
        result.skews.resize(result.fractions.size());
        forAll(patch, i)
        {
            const boundaryFace face = geometry.face(patch.index(), i);
            if (patch.coupled())
            {
                result.skews[i] = face.toFoot + face.slide;
            }
            if (outer.hasNeighbour(i))
            {
                result.fractions[i] = fractionOf(
                    {outer.offsets[i], outer.areas[i], result.skews[i]});
                result.skews[i] -= result.fractions[i] * outer.offsets[i];
            }

            // A part of a mesh face has its share of that face's warp
            const label facei = meshFaceOf(patch, i);
            const tensor warp =
                face.share * warpOf(
                                 mesh.faces()[facei], mesh.points(),
                                 mesh.faceCentres()[facei]);
            if (isFelt(warp, geometry.volume(outer.cells[i])))
            {
                result.warped.push_back({i, warp});
            }
        }
    }
}

} // namespace Foam::taylorGauss
