// SPDX-License-Identifier: GPL-3.0-or-later

#include "errorStatistics.H"

#include "coupledPolyPatch.H"
#include "emptyPolyPatch.H"
#include "fieldHelpers.H"
#include "wedgePolyPatch.H"

namespace Foam::taylorGauss
{

errorStatistics statisticsOf(
    const fvMesh& mesh, const scalarField& error, const boolList& leftOut)
{
    boolList isBoundary(mesh.nCells(), false);
    for (const polyPatch& patch : polyPatches(mesh))
    {
        if (!isA<coupledPolyPatch>(patch) && !isA<emptyPolyPatch>(patch) &&
            !isA<wedgePolyPatch>(patch))
        {
            UIndirectList<bool>(isBoundary, patch.faceCells()) = true;
        }
    }

    errorStatistics result;
    double sum = 0;
    forAll(error, celli)
    {
        if (leftOut[celli])
        {
            ++result.nLeftOut;
            continue;
        }
        ++result.nCells;
        sum += error[celli];
        if (error[celli] > result.largest())
        {
            result.worstAt = mesh.cellCentres()[celli];
        }
        scalar& largest =
            isBoundary[celli] ? result.maxBoundary : result.maxInterior;
        largest = max(largest, error[celli]);
    }

    result.worstAt = vectorOfLargest(result.largest(), result.worstAt);
    reduce(result.nCells, sumOp<label>());
    reduce(result.nLeftOut, sumOp<label>());
    reduce(result.maxInterior, maxOp<scalar>());
    reduce(result.maxBoundary, maxOp<scalar>());

    result.mean = returnReduce(scalar(sum), sumOp<scalar>()) /
                  scalar(max(result.nCells, 1));
    return result;
}

} // namespace Foam::taylorGauss
