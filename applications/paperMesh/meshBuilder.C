// SPDX-License-Identifier: GPL-3.0-or-later

#include "meshBuilder.H"

#include "ListOps.H"

#include <numeric>

namespace Foam::taylorGauss
{

meshBuilder::meshBuilder(pointField&& points)
    : points_(std::move(points)),
      firstFace_(points_.size(), -1)
{
}

void meshBuilder::addFace(face f)
{
    std::rotate(f.begin(), std::min_element(f.begin(), f.end()), f.end());

    for (label facei = firstFace_[f[0]]; facei >= 0; facei = nextFace_[facei])
    {
        if (face::compare(faces_[facei], f))
        {
            neighbour_[facei] = nCells_;
            return;
        }
    }

    nextFace_.append(std::exchange(firstFace_[f[0]], faces_.size()));
    faces_.append(std::move(f));
    owner_.append(nCells_);
    neighbour_.append(-1);
}

void meshBuilder::addPrism(const labelUList& polygon, const label step)
{
    face top(polygon);
    forAll(polygon, i)
    {
        const label next = polygon[polygon.fcIndex(i)];
        addFace(face({polygon[i], next, next + step, polygon[i] + step}));
        top[i] += step;
    }
    addFace(face(polygon).reverseFace());
    addFace(top);
    ++nCells_;
}

void meshBuilder::addTetrahedron(const label a, const label b, label c, label d)
{
    const point& p = points_[a];
    if ((((points_[b] - p) ^ (points_[c] - p)) & (points_[d] - p)) < 0)
    {
        std::swap(c, d);
    }
    addFace(face({a, c, b}));
    addFace(face({a, b, d}));
    addFace(face({a, d, c}));
    addFace(face({b, c, d}));
    ++nCells_;
}

labelList meshBuilder::sortFaces(
    const label nPatches, const std::function<label(const face&)>& patchOf)
{
    firstFace_.clear();
    nextFace_.clearStorage();

    // Boundary faces go by their points, so that opposite sides of a grid match
    std::vector<std::array<label, 4>> keys(faces_.size());
    labelList starts(nPatches + 1, Zero);
    forAll(faces_, facei)
    {
        const face& f = faces_[facei];
        const label patchi = neighbour_[facei] < 0 ? patchOf(f) : -1;
        keys[facei] =
            patchi < 0
                ? std::array{patchi, owner_[facei], neighbour_[facei], facei}
                : std::array{patchi, f[0], f[1] + f.last(), facei};
        ++starts[patchi + 1];
    }
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    std::sort(keys.begin(), keys.end());

    faceList faces(faces_.size());
    labelList owner(faces.size());
    labelList neighbour(starts[0]);
    forAll(faces, facei)
    {
        const label old = keys[facei].back();
        faces[facei].transfer(faces_[old]);
        owner[facei] = owner_[old];
        if (facei < neighbour.size())
        {
            neighbour[facei] = neighbour_[old];
        }
    }
    faces_.transfer(faces);
    owner_.transfer(owner);
    neighbour_.transfer(neighbour);
    return starts;
}

} // namespace Foam::taylorGauss
