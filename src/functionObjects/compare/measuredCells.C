// SPDX-License-Identifier: GPL-3.0-or-later

#include "measuredCells.H"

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
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        const auto* coupled = dynamic_cast<const coupledPolyPatch*>(&patch);
        const bool isMirror =
            isA<symmetryPolyPatch>(patch) || isA<symmetryPlanePolyPatch>(patch);
        if (!isMirror && (!coupled || isType<processorPolyPatch>(patch)))
        {
            continue;
        }
        const bool isShift =
            coupled && coupled->parallel() && coupled->separation().size() == 1;
        forAll(patch, i)
        {
            const label facei = patch.start() + i;
            const vector across = isMirror  ? mesh.faceAreas()[facei]
                                  : isShift ? coupled->separation()[0]
                                            : vector::zero;
            faces.push_back({facei, normalised(across)});
        }
    }
    return faces;
}

//- The direction that satisfies the largest area of them, or zero
vector commonestDirection(
    const fvMesh& mesh, const std::vector<constrainingFace>& faces)
{
    tensor spread(Zero);
    for (const constrainingFace& f : faces)
    {
        spread += mag(mesh.faceAreas()[f.face]) * f.across * f.across;
    }
    reduce(spread, sumOp<tensor>());

    Tuple2<scalar, vector> best(0, Zero);
    for (const constrainingFace& f : faces)
    {
        if (const scalar area = spread && sqr(f.across); area > best.first())
        {
            best = {area, f.across};
        }
    }
    Pstream::combineReduce(best, maxFirstEqOp<scalar>());
    return best.second();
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

bitSet cellsNear(const fvMesh& mesh, const std::vector<constrainingFace>& faces)
{
    bitSet points(mesh.nPoints());
    for (const constrainingFace& f : faces)
    {
        points.set(mesh.faces()[f.face]);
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

} // namespace

fairRegion fairRegionOf(const fvMesh& mesh, const tensor& resolved)
{
    // Allows for points that were written with few digits
    const scalar aligned = max(scalar(1e-6), 100 * SMALL);

    std::vector<constrainingFace> faces = constrainingFaces(mesh);
    tensor directions = tensor::I;
    for (int nDropped = 0; nDropped < 3 && tr(directions & resolved) > 0.01;
         ++nDropped)
    {
        bitSet leftOut = cellsNear(mesh, faces);
        if (returnReduce(
                leftOut.count() < unsigned(mesh.nCells()), orOp<bool>()))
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
    return {tensor::I, bitSet(mesh.nCells(), true)};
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
