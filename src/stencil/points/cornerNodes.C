// SPDX-License-Identifier: GPL-3.0-or-later

#include "cornerNodes.H"

#include "faceRows.H"

namespace Foam::taylorGauss
{

namespace
{

//- The points of each cell, but for those that only its empty faces have
labelTable pointsOfCells(const meshGeometry& geometry)
{
    const fvMesh& mesh = geometry.mesh();
    const labelTable cellFaces = facesOfCells(geometry);
    const faceList& faces = mesh.faces();

    labelTable cellPoints;
    std::vector<label> points, lastCell(mesh.nPoints(), -1);
    for (label celli = 0; celli < mesh.nCells(); ++celli)
    {
        points.clear();
        for (label facei : cellFaces[celli])
        {
            if (const label slot = facei - mesh.nInternalFaces(); slot >= 0)
            {
                if (slot >= geometry.nFaces)
                {
                    continue;
                }
                facei = geometry.slots[slot].meshFace;
            }
            for (const label pointi : faces[facei])
            {
                if (std::exchange(lastCell[pointi], celli) != celli)
                {
                    points.push_back(pointi);
                }
            }
        }
        cellPoints.append(points);
    }
    return cellPoints;
}

} // namespace

cornerNodes::cornerNodes(const meshGeometry& geometry)
    : ofCells(pointsOfCells(geometry))
{
    // 1. Only at a boundary can the cells round a point fall apart.
    const fvMesh& mesh = geometry.mesh();
    const faceList& faces = mesh.faces();
    std::vector<bool> isOnBoundary(mesh.nPoints());
    for (const boundarySlot& face : geometry.faces())
    {
        for (const label pointi : faces[face.meshFace])
        {
            isOnBoundary[pointi] = true;
        }
    }

    // 2. There, merge into sets the corners that a face joins.
    std::vector<std::size_t> parent(ofCells.nValues());
    std::iota(parent.begin(), parent.end(), 0);
    const auto setOf = [&](const label celli, const label pointi)
    {
        const labelUList all = ofCells[celli];
        std::size_t corner =
            ofCells.start(celli) +
            (std::find(all.begin(), all.end(), pointi) - all.begin());
        while (parent[corner] != corner)
        {
            corner = parent[corner] = parent[parent[corner]];
        }
        return corner;
    };
    forAll(mesh.faceNeighbour(), facei)
    {
        for (const label pointi : faces[facei])
        {
            if (isOnBoundary[pointi])
            {
                const std::size_t root = setOf(mesh.faceOwner()[facei], pointi);
                parent[setOf(mesh.faceNeighbour()[facei], pointi)] = root;
            }
        }
    }

    // 3. Replace each cell's points with its nodes.
    std::vector<label> ofPoint(mesh.nPoints(), -1), ofSet(parent.size(), -1),
        nodes;
    for (label celli = 0; celli < mesh.nCells(); ++celli)
    {
        nodes.clear();
        for (const label pointi : ofCells[celli])
        {
            label& node = isOnBoundary[pointi] ? ofSet[setOf(celli, pointi)]
                                               : ofPoint[pointi];
            if (node < 0)
            {
                node = label(points.size());
                points.push_back(pointi);
            }
            nodes.push_back(node);
        }
        std::copy(nodes.begin(), nodes.end(), ofCells[celli].begin());
    }
}

} // namespace Foam::taylorGauss
