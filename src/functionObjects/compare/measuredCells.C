// SPDX-License-Identifier: GPL-3.0-or-later

#include "measuredCells.H"

#include "functionObjectPlatform.H"
#include "processorPolyPatch.H"
#include "symmetryPlanePolyPatch.H"
#include "symmetryPolyPatch.H"
#include "syncTools.H"
#include "wedgePolyPatch.H"

namespace Foam::taylorGauss
{

namespace
{

//- A face of a cyclic or symmetry patch
struct constrainingFace
{
    label face;

    //- A field that does not vary in this direction satisfies it. It is zero
    //  where no direction will do, as on a rotational cyclic.
    vector across;
};

std::vector<constrainingFace> constrainingFaces(const fvMesh& mesh)
{
    std::vector<constrainingFace> faces;
    for (const polyPatch& patch : polyPatches(mesh))
    {
        const auto* coupled = dynamic_cast<const coupledPolyPatch*>(&patch);
        const bool isMirror =
            isA<symmetryPolyPatch>(patch) || isA<symmetryPlanePolyPatch>(patch);
        if (!isMirror && (!coupled || isType<processorPolyPatch>(patch)))
        {
            continue;
        }

        forAll(patch, i)
        {
            const label facei = patch.start() + i;
            const vector across =
                isMirror ? mesh.faceAreas()[facei] : shiftOf(*coupled);
            faces.push_back({facei, normalised(across)});
        }
    }
    return faces;
}

//- The direction that satisfies the largest area of those faces, or zero
vector commonestDirection(
    const fvMesh& mesh, const std::vector<constrainingFace>& faces)
{
    tensor spread(Zero);
    for (const constrainingFace& f : faces)
    {
        spread += mag(mesh.faceAreas()[f.face]) * f.across * f.across;
    }
    reduce(spread, sumOp<tensor>());

    std::pair<scalar, vector> best(0, Zero);
    for (const constrainingFace& f : faces)
    {
        if (const scalar area = spread && sqr(f.across); area > best.first)
        {
            best = {area, f.across};
        }
    }
    return vectorOfLargest(best.first, best.second);
}

boolList
cellsNear(const fvMesh& mesh, const std::vector<constrainingFace>& faces)
{
    boolList points(mesh.nPoints(), false);
    for (const constrainingFace& f : faces)
    {
        UIndirectList<bool>(points, mesh.faces()[f.face]) = true;
    }

    boolList cells(mesh.nCells(), false);
    const label nLayers = onAnyRank(!faces.empty()) ? 2 : 0;
    for (label layer = 0; layer < nLayers; ++layer)
    {
        syncTools::syncPointList(mesh, points, orEqOp<bool>(), false);
        for (const label pointi : findIndices(points, true))
        {
            UIndirectList<bool>(cells, mesh.pointCells(pointi)) = true;
        }
        for (const label celli : findIndices(cells, true))
        {
            UIndirectList<bool>(points, mesh.cellPoints(celli)) = true;
        }
    }
    return cells;
}

} // namespace

fairRegion fairRegionOf(const fvMesh& mesh, const tensor& resolved)
{
    // This tolerance allows for points that were written with few digits
    const scalar aligned = max(scalar(1e-6), 100 * SMALL);

    std::vector<constrainingFace> faces = constrainingFaces(mesh);
    tensor directions = tensor::I;
    for (int nDropped = 0; nDropped < 3 && tr(directions & resolved) > 0.01;
         ++nDropped)
    {
        boolList leftOut = cellsNear(mesh, faces);
        if (onAnyRank(std::count(leftOut.begin(), leftOut.end(), false)))
        {
            return {directions, std::move(leftOut)};
        }

        const vector dropped =
            normalised(directions & commonestDirection(mesh, faces));
        directions -= dropped * dropped;
        const auto isSatisfied = [&](const constrainingFace& f)
        {
            return mag(f.across) > 0 &&
                   mag(resolved & directions & f.across) < aligned;
        };
        faces.erase(
            std::remove_if(faces.begin(), faces.end(), isSatisfied),
            faces.end());
    }
    return {tensor::I, boolList(mesh.nCells(), true)};
}

boolList withCellsOnWedgeAxis(const fvMesh& mesh, boolList cells)
{
    for (const polyPatch& patch : polyPatches(mesh))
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
                cells[celli] = true;
            }
        }
    }
    return cells;
}

} // namespace Foam::taylorGauss
