// SPDX-License-Identifier: GPL-3.0-or-later

#include "errorStatistics.H"

#include "coupledPolyPatch.H"
#include "emptyPolyPatch.H"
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

} // namespace Foam::taylorGauss
