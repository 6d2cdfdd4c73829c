// SPDX-License-Identifier: GPL-3.0-or-later

#include "solvedDirections.H"

#include "emptyPolyPatch.H"
#include "wedgePolyPatch.H"

namespace Foam::taylorGauss
{

meshDirections directionsOf(const fvMesh& mesh)
{
    const vectorField& centres = mesh.cellCentres();
    const scalarField& volumes = mesh.cellVolumes();

    Tensor<double> emptyNormals(Zero);
    tensor hoopDirections(Zero);
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        if (isA<emptyPolyPatch>(patch))
        {
            // Weighted so that a cell's two empty faces add up to 1, whatever
            // its shape, and so that a face collapsed on an axis adds nothing
            const auto areas = patch.faceAreas();
            const auto faceCentres = patch.faceCentres();
            const labelUList& cells = patch.faceCells();
            forAll(cells, i)
            {
                const vector& S = areas[i];
                const label celli = cells[i];
                const double swept = mag(S & (faceCentres[i] - centres[celli]));
                const double norm = double(mag(volumes[celli])) * magSqr(S);
                if (norm > 0)
                {
                    emptyNormals +=
                        Tensor<double>((scalar(swept / norm) * S) * S);
                }
            }
        }
        else if (
            const auto* wedge = dynamic_cast<const wedgePolyPatch*>(&patch);
            wedge && patch.size())
        {
            hoopDirections += wedge->centreNormal() * wedge->centreNormal();
        }
    }

    tensor empty(emptyNormals);
    scalar nCells = mesh.nCells();
    reduce(empty, sumOp<tensor>());
    reduce(hoopDirections, sumOp<tensor>());
    reduce(nCells, sumOp<scalar>());
    empty /= max(nCells, scalar(1));

    constexpr scalar floor = 0.01;
    const subspace missing = subspace::spannedBy(empty, floor);
    return {
        missing.complement(),
        subspace::spannedBy(missing.projector + hoopDirections, floor)
            .complement()};
}

} // namespace Foam::taylorGauss
