// SPDX-License-Identifier: GPL-3.0-or-later

#include "errorStatistics.H"

#include "emptyPolyPatch.H"
#include "processorPolyPatch.H"
#include "symmetryPlanePolyPatch.H"
#include "symmetryPolyPatch.H"
#include "syncTools.H"
#include "wedgePolyPatch.H"

namespace Foam::taylorGauss
{

namespace
{

bitSet boundaryCells(const fvMesh& mesh)
{
    bitSet cells(mesh.nCells());
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        if (!isA<coupledPolyPatch>(patch) && !isA<emptyPolyPatch>(patch) &&
            !isA<wedgePolyPatch>(patch))
        {
            cells.set(patch.faceCells());
        }
    }
    return cells;
}

bool constrains(const polyPatch& patch)
{
    return isA<symmetryPolyPatch>(patch) ||
           isA<symmetryPlanePolyPatch>(patch) ||
           (isA<coupledPolyPatch>(patch) && !isType<processorPolyPatch>(patch));
}

//- Call visit(face, cell) for each face of each cell
template<class Visitor>
void forEachCellFace(const fvMesh& mesh, Visitor visit)
{
    forAll(mesh.faces(), facei)
    {
        visit(mesh.faces()[facei], mesh.faceOwner()[facei]);
        if (mesh.isInternalFace(facei))
        {
            visit(mesh.faces()[facei], mesh.faceNeighbour()[facei]);
        }
    }
}

} // namespace

errorStatistics statisticsOf(
    const fvMesh& mesh, const scalarField& error, const bitSet& leftOut)
{
    const bitSet isBoundary = boundaryCells(mesh);

    errorStatistics result;
    double sum = 0;
    Tuple2<scalar, point> worst(-1, Zero);
    forAll(error, celli)
    {
        if (leftOut.test(celli))
        {
            ++result.nLeftOut;
            continue;
        }
        ++result.nCells;
        sum += error[celli];
        scalar& largest =
            isBoundary.test(celli) ? result.maxBoundary : result.maxInterior;
        largest = max(largest, error[celli]);
        if (error[celli] > worst.first())
        {
            worst = {error[celli], mesh.cellCentres()[celli]};
        }
    }

    reduce(result.nCells, sumOp<label>());
    reduce(result.nLeftOut, sumOp<label>());
    reduce(result.maxInterior, maxOp<scalar>());
    reduce(result.maxBoundary, maxOp<scalar>());
    Pstream::combineReduce(worst, maxFirstEqOp<scalar>());
    result.mean = returnReduce(scalar(sum), sumOp<scalar>()) /
                  scalar(max(result.nCells, 1));
    result.worstAt = worst.second();
    return result;
}

bitSet cellsNearConstraints(const fvMesh& mesh)
{
    bitSet points(mesh.nPoints());
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        if (constrains(patch))
        {
            points.set(patch.meshPoints());
        }
    }

    bitSet cells(mesh.nCells());
    const label nLayers = returnReduceOr(points.any()) ? 2 : 0;
    for (label layer = 0; layer < nLayers; ++layer)
    {
        syncTools::syncPointList(mesh, points, orEqOp<unsigned>(), 0U);
        forEachCellFace(
            mesh,
            [&](const face& f, const label celli)
            {
                if (std::any_of(
                        f.begin(), f.end(), [&](const label pointi)
                        { return points.test(pointi); }))
                {
                    cells.set(celli);
                }
            });
        forEachCellFace(
            mesh,
            [&](const face& f, const label celli)
            {
                if (cells.test(celli))
                {
                    points.set(f);
                }
            });
    }
    return cells;
}

bitSet cellsOnWedgeAxis(const fvMesh& mesh)
{
    bitSet cells(mesh.nCells());
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        const auto* wedge = dynamic_cast<const wedgePolyPatch*>(&patch);
        for (label i = 0; wedge && i < patch.size(); ++i)
        {
            // The axis is where a wedge face meets the plane of the centres
            const label celli = patch.faceCells()[i];
            scalar nearest = GREAT;
            scalar furthest = 0;
            for (const label pointi : patch[i])
            {
                const scalar height =
                    mag(wedge->centreNormal() &
                        (mesh.points()[pointi] - mesh.cellCentres()[celli]));
                nearest = min(nearest, height);
                furthest = max(furthest, height);
            }
            if (nearest < 1e-3 * furthest)
            {
                cells.set(celli);
            }
        }
    }
    return cells;
}

} // namespace Foam::taylorGauss
