// SPDX-License-Identifier: GPL-3.0-or-later

#include "faceCorrections.H"

#include "surfaceFields.H"

namespace Foam::taylorGauss
{

namespace
{

//- The sum over a face's triangles of S (their centre - the face's)
tensor warpOf(const fvMesh& mesh, const label facei)
{
    const face& f = mesh.faces()[facei];
    const pointField& points = mesh.points();
    const point& centre = mesh.faceCentres()[facei];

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

scalar fractionOf(const faceSample& face, const linePoint where)
{
    return where == linePoint::projection ? face.alpha() : face.beta();
}

tensor skewOf(const faceSample& face, const scalar fraction)
{
    return face.area * (face.toFace - fraction * face.offset);
}

//- A shut baffle keeps a millionth of its area, which must let no value
//  through
bool isOpen(const meshGeometry& geometry, const label patchi, const label i)
{
    return geometry.patch(patchi).hasNeighbour(i) &&
           geometry.face(patchi, i).share > 0;
}

std::deque<pairFactors::face>
skewedFaces(const meshGeometry& geometry, const linePoint where)
{
    const fvMesh& mesh = geometry.mesh();
    std::deque<pairFactors::face> faces;
    const labelUList& owners = mesh.owner();
    const labelUList& neighbours = mesh.neighbour();
    const scalarField& volumes = mesh.V();
    forAll(owners, facei)
    {
        const label owner = owners[facei];
        const label other = neighbours[facei];
        const faceSample face = geometry.innerFace(facei);
        const scalar fraction = fractionOf(face, where);
        const tensor factor = skewOf(face, fraction) + warpOf(mesh, facei);
        if (isFelt(factor, min(geometry.volume(owner), geometry.volume(other))))
        {
            faces.push_back(
                {owner, other, fraction / volumes[owner],
                 (1 - fraction) / volumes[other], factor});
        }
    }
    return faces;
}

} // namespace

faceCorrections::faceCorrections(
    const meshGeometry& geometry, const linePoint where)
    : inside(skewedFaces(geometry, where)),
      patches(geometry.patches().size())
{
    const fvMesh& mesh = geometry.mesh();
    const scalarField& volumes = mesh.V();
    for (const fvPatch& patch : mesh.boundary())
    {
        const label patchi = patch.index();
        patches[patchi].resize(patch.coupled() ? patch.size() : 0, {0, Zero});
        forAll(patch, i)
        {
            if (isOpen(geometry, patchi, i))
            {
                // A part of a mesh face has its share of that face's warp
                const faceSample face = geometry.coupledFace(patchi, i);
                const scalar fraction = fractionOf(face, where);
                const tensor factor = skewOf(face, fraction) +
                                      geometry.patch(patchi).share(i) *
                                          warpOf(mesh, meshFaceOf(patch, i));
                patches[patchi][i] = {
                    fraction,
                    fraction / volumes[patch.faceCells()[i]] * factor};
            }
        }
    }
}

plainSums::plainSums(
    const meshGeometry& geometry,
    const linePoint where,
    const std::vector<bool>& isSummed)
{
    if (std::find(isSummed.begin(), isSummed.end(), true) == isSummed.end())
    {
        return;
    }

    const fvMesh& mesh = geometry.mesh();
    const labelUList& owners = mesh.owner();
    const labelUList& neighbours = mesh.neighbour();
    tensorField moments(mesh.nCells(), tensor(Zero));
    forAll(owners, facei)
    {
        if (isSummed[owners[facei]] || isSummed[neighbours[facei]])
        {
            const faceSample face = geometry.innerFace(facei);
            const scalar fraction = fractionOf(face, where);
            pairs.push_back({owners[facei], neighbours[facei], fraction});
            areas.push_back(face.area);
            moments[owners[facei]] += fraction * face.area * face.offset;
            moments[neighbours[facei]] +=
                (1 - fraction) * face.area * face.offset;
        }
    }
    pairs.shrink_to_fit();
    areas.shrink_to_fit();

    for (const fvPatch& patch : mesh.boundary())
    {
        const patchGeometry& faces = geometry.patch(patch.index());
        forAll(patch, i)
        {
            const label celli = faces.cells[i];
            if (isOpen(geometry, patch.index(), i))
            {
                const faceSample face = geometry.coupledFace(patch.index(), i);
                moments[celli] +=
                    fractionOf(face, where) * face.area * face.offset;
            }
            else if (!patch.coupled())
            {
                moments[celli] += faces.areas[i] * (faces.centres[i] -
                                                    geometry.cellCentre(celli));
            }
        }
    }

    const scalarField& volumes = mesh.V();
    weights.resize(mesh.nCells());
    forAll(moments, celli)
    {
        weights[celli] = isSummed[celli] ? 1 / volumes[celli] : 0;
        const tensor factor = geometry.directions()[celli].solved.projector &
                              (tensor::I - moments[celli] / volumes[celli]);
        if (isSummed[celli] && isFelt(factor, 1))
        {
            ownFactors.emplace_back(celli, factor);
        }
    }
}

} // namespace Foam::taylorGauss
