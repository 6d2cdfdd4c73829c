// SPDX-License-Identifier: GPL-3.0-or-later

#include "faceCorrections.H"

#include "surfaceFields.H"
#include "transform.H"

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

tensor
factorOf(const faceSample& face, const scalar fraction, const tensor& warp)
{
    return face.area * skewOf(face, fraction) + warp;
}

//- The faces within one body take their T, turned, from the factors before.
std::deque<pairFactors::face> skewedFaces(
    const meshGeometry& geometry,
    const linePoint where,
    const pairFactors& before,
    const cellMotions* const motions)
{
    const fvMesh& mesh = geometry.mesh();
    const labelUList& owners = mesh.owner();
    const labelUList& neighbours = mesh.neighbour();
    const scalarField& volumes = mesh.V();
    const faceList& shapes = mesh.faces();
    const bool withTriangles = geometry.cached<manyTriangles>().empty();

    std::deque<pairFactors::face> faces;
    std::size_t next = 0;
    forAll(owners, facei)
    {
        const label owner = owners[facei];
        const label other = neighbours[facei];
        const auto body =
            motions ? motions->ofPair(owner, other) : cellMotions::deformed;
        for (; motions && before.joins(next, owner, other); ++next)
        {
            if (body != cellMotions::deformed)
            {
                tensor& factor = faces.emplace_back(before[next]).factor;
                factor = transform(motions->rotations[body], factor);
            }
        }
        if (body != cellMotions::deformed ||
            (!withTriangles && shapes[facei].size() == 3))
        {
            continue;
        }

        // A term that would change no gradient beyond round-off is left out.
        const faceSample face = geometry.innerFace(facei);
        const scalar fraction = fractionOf(face, where);
        const tensor factor = factorOf(face, fraction, warpOf(mesh, facei));
        if (cmptMax(cmptMag(factor)) >
            100 * SMALL * min(geometry.volume(owner), geometry.volume(other)))
        {
            faces.push_back(
                {owner, other, fraction / volumes[owner],
                 (1 - fraction) / volumes[other], factor});
        }
    }
    return faces;
}

} // namespace

manyTriangles::manyTriangles(const meshGeometry& geometry)
{
    const fvMesh& mesh = geometry.mesh();
    forAll(mesh.owner(), facei)
    {
        if (mesh.faces()[facei].size() == 3)
        {
            push_back(facei);
        }
    }
    resize(size() > std::size_t(mesh.nInternalFaces() / 4) ? size() : 0);
}

void faceCorrections::update(
    const meshGeometry& geometry, const linePoint where)
{
    inside = pairFactors(
        skewedFaces(geometry, where, inside, geometry.motionsSince(version)));

    for (const boundarySlot& face : geometry.faces())
    {
        if (face.hasNeighbour())
        {
            // A part of a mesh face has its share of that face's warp.
            ofSlots.resize(geometry.nFaces);
            ofSlots[face.slot] = factorOf(
                face.across(), fractionOf(face.across(), where),
                face.share * warpOf(geometry.mesh(), face.meshFace));
        }
    }
}

summedCells::summedCells(const meshGeometry& geometry, std::vector<char> cells)
    : isSummed(std::move(cells))
{
    const labelUList& owners = geometry.mesh().owner();
    const labelUList& neighbours = geometry.mesh().neighbour();
    const faceList& shapes = geometry.mesh().faces();
    const bool withTriangles = geometry.cached<manyTriangles>().empty();
    forAll(owners, facei)
    {
        if ((isSummed[owners[facei]] || isSummed[neighbours[facei]]) &&
            (withTriangles || shapes[facei].size() > 3))
        {
            faces.push_back(facei);
        }
    }
}

} // namespace Foam::taylorGauss
