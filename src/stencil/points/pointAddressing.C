// SPDX-License-Identifier: GPL-3.0-or-later

#include "pointAddressing.H"

#include "meshCache.H"

namespace Foam::taylorGauss
{

namespace
{

labelTable pointsOfCells(const fvMesh& mesh)
{
    const boundaryPatches& boundary = boundaryPatches::of(mesh);
    const labelTable cellFaces = facesOfCells(mesh);
    const faceList& faces = mesh.faces();
    const auto pointsOf = [&](const label facei) -> const face&
    {
        if (mesh.isInternalFace(facei))
        {
            return faces[facei];
        }
        static const face none;
        if (!boundary.isFace(facei - mesh.nInternalFaces()))
        {
            return none;
        }
        const patchFace f = boundary.faceIn(facei - mesh.nInternalFaces());
        return verticesOf(mesh.boundary()[f.patch], f.index);
    };

    // Enough for cells with three faces at each point
    std::vector<label> points;
    points.reserve(2 * cellFaces.nValues());
    std::vector<std::size_t> starts(mesh.nCells() + 1, 0);
    labelList lastCell(mesh.nPoints(), -1);
    for (label celli = 0; celli < mesh.nCells(); ++celli)
    {
        for (const label facei : cellFaces[celli])
        {
            for (const label pointi : pointsOf(facei))
            {
                if (std::exchange(lastCell[pointi], celli) != celli)
                {
                    points.push_back(pointi);
                }
            }
        }
        starts[celli + 1] = points.size();
    }
    points.shrink_to_fit();
    return {std::move(starts), std::move(points)};
}

} // namespace

pointAddressing::pointAddressing(const fvMesh& mesh)
    : cellPoints_(pointsOfCells(mesh)),
      pointCells_(
          mesh.nPoints(),
          [&](auto add)
          {
              for (label celli = 0; celli < mesh.nCells(); ++celli)
              {
                  for (const label pointi : cellPoints_[celli])
                  {
                      add(pointi, celli);
                  }
              }
          }),
      isOnBoundary_(mesh.nPoints()),
      touchesBoundary_(mesh.nCells())
{
    for (const fvPatch& patch : mesh.boundary())
    {
        forAll(patch, i)
        {
            for (const label pointi : verticesOf(patch, i))
            {
                isOnBoundary_[pointi] = true;
            }
        }
    }

    for (label celli = 0; celli < mesh.nCells(); ++celli)
    {
        const labelUList points = cellPoints_[celli];
        if (std::any_of(
                points.begin(), points.end(),
                [&](const label pointi) { return isOnBoundary(pointi); }))
        {
            touchesBoundary_[celli] = true;
            boundaryCells_.push_back(celli);
        }
    }
}

const pointAddressing& pointAddressing::of(const fvMesh& mesh)
{
    return topologyCache(mesh).get<pointAddressing>("", mesh);
}

} // namespace Foam::taylorGauss
