// SPDX-License-Identifier: GPL-3.0-or-later

#include "pointAddressing.H"

namespace Foam::taylorGauss
{

defineTypeName(pointAddressing);

pointAddressing::pointAddressing(const fvMesh& mesh)
    : addressingCache<pointAddressing>(mesh),
      cellFaces_(facesOfCells(mesh)),
      isOnBoundary_(mesh.nPoints())
{
    for (const fvPatch& patch : mesh.boundary())
    {
        forAll(patch, i)
        {
            isOnBoundary_.set(patch.patch()[i]);
        }
    }

    findCellPoints();
    pointCells_ = tabulate(
        mesh.nPoints(),
        [&](auto add)
        {
            forAll(cellPoints_, celli)
            {
                for (const label pointi : cellPoints_[celli])
                {
                    add(pointi, celli);
                }
            }
        });
    findInterior();
}

void pointAddressing::findCellPoints()
{
    const faceList& faces = mesh_.faces();
    cellPoints_ = tabulate(
        mesh_.nCells(),
        [&](auto add)
        {
            labelList lastCell(mesh_.nPoints(), -1);
            forAll(cellFaces_, celli)
            {
                for (const label facei : cellFaces_[celli])
                {
                    for (const label pointi : faces[facei])
                    {
                        if (std::exchange(lastCell[pointi], celli) != celli)
                        {
                            add(celli, pointi);
                        }
                    }
                }
            }
        });
}

void pointAddressing::findInterior()
{
    rowList rows;
    DynamicList<label> neighbours, boundaryCells;
    labelList lastRow(mesh_.nCells(), -1);

    forAll(cellPoints_, celli)
    {
        const auto points = cellPoints_[celli];
        if (std::any_of(
                points.begin(), points.end(),
                [&](const label pointi) { return isOnBoundary(pointi); }))
        {
            boundaryCells.append(celli);
            continue;
        }

        neighbours.clear();
        lastRow[celli] = celli;
        for (const label pointi : points)
        {
            for (const label other : pointCells_[pointi])
            {
                if (std::exchange(lastRow[other], celli) != celli)
                {
                    neighbours.append(other);
                }
            }
        }
        rows.append(celli, neighbours, {});
    }

    boundaryCells_.transfer(boundaryCells);
    interior_ = std::make_shared<rowBlock>(labelList(), rows);
}

} // namespace Foam::taylorGauss
