// SPDX-License-Identifier: GPL-3.0-or-later

#include "solvedDirections.H"

#include "emptyPolyPatch.H"
#include "foamCompatibility.H"
#include "surfaceFields.H"
#include "wedgePolyPatch.H"

namespace Foam::taylorGauss
{

namespace
{

//- A direction counts if its part of a sum of n n is above this
constexpr scalar leastPart = 0.01;

//- Call visit(cell, n n) for each empty face. They are weighted so that a
//  cell's add up to 1 for each direction that they close, whatever its shape,
//  and so that a face collapsed on an axis adds nothing.
template<class Visitor>
void forEachEmptyFace(const fvMesh& mesh, Visitor visit)
{
    const vectorField& centres = mesh.cellCentres();
    const scalarField& volumes = mesh.cellVolumes();
    for (const polyPatch& patch : polyPatches(mesh))
    {
        if (!isA<emptyPolyPatch>(patch))
        {
            continue;
        }
        const auto areas = patch.faceAreas();
        const auto faceCentres = patch.faceCentres();
        const labelUList& cells = patch.faceCells();
        forAll(cells, i)
        {
            const vector& S = areas[i];
            const double swept = mag(S & (faceCentres[i] - centres[cells[i]]));
            const double norm = double(mag(volumes[cells[i]])) * magSqr(S);
            if (norm > 0)
            {
                visit(cells[i], (scalar(swept / norm) * S) * S);
            }
        }
    }
}

meshDirections allBut(const subspace& missing, const tensor& hoopDirections)
{
    return {
        missing.complement(),
        subspace::spannedBy(missing.projector + hoopDirections, leastPart)
            .complement()};
}

} // namespace

solvedDirections::solvedDirections(const fvMesh& mesh)
{
    tensor hoopDirections(Zero);
    for (const polyPatch& patch : polyPatches(mesh))
    {
        const auto* wedge = dynamic_cast<const wedgePolyPatch*>(&patch);
        if (wedge && patch.size())
        {
            hoopDirections += wedge->centreNormal() * wedge->centreNormal();
        }
    }

    Tensor<double> sum(Zero);
    forEachEmptyFace(
        mesh,
        [&](label, const tensor& normals) { sum += Tensor<double>(normals); });

    tensor empty(sum);
    scalar nCells = mesh.nCells();
    reduce(empty, sumOp<tensor>());
    reduce(hoopDirections, sumOp<tensor>());
    reduce(nCells, sumOp<scalar>());
    empty /= max(nCells, scalar(1));

    const subspace missing = subspace::spannedBy(empty, leastPart);
    common_ = allBut(missing, hoopDirections);

    // The mean square of the angle by which the normals miss those directions.
    // In 2-D, the rounding of mesh points must not count as a bend.
    const scalar stray = common_.solved.projector && empty;
    const scalar tolerance = max(missing.rank > 1 ? 1e-12 : 1e-6, 100 * SMALL);
    if (missing.rank > tr(empty) + 0.5 || stray > tolerance)
    {
        findForEachCell(mesh, hoopDirections);
    }
}

void solvedDirections::findForEachCell(
    const fvMesh& mesh, const tensor& hoopDirections)
{
    tensorField empty(mesh.nCells(), tensor(Zero));
    forEachEmptyFace(
        mesh, [&](const label celli, const tensor& normals)
        { empty[celli] += normals; });

    // A cell with just two other faces is part of a column, which runs from one
    // to the other. Its sides would not tell: they may taper.
    labelList nFaces(mesh.nCells(), label(0));
    vectorField axes(mesh.nCells(), vector(Zero));
    const auto note = [&](const labelUList& cells, const vectorField& centres)
    {
        forAll(centres, i)
        {
            ++nFaces[cells[i]];
            axes[cells[i]] = centres[i] - axes[cells[i]];
        }
    };
    note(mesh.owner(), mesh.Cf());
    note(mesh.neighbour(), mesh.Cf());
    for (const fvPatch& patch : mesh.boundary())
    {
        note(patch.faceCells(), patch.Cf());
    }

    forAll(empty, celli)
    {
        const subspace missing =
            nFaces[celli] == 2
                ? subspace{projectorOn(axes[celli]), 1}.complement()
                : subspace::spannedBy(
                      empty[celli], leastPart,
                      label(std::lround(tr(empty[celli]))));
        ofCells_.push_back(allBut(missing, hoopDirections));
    }
}

} // namespace Foam::taylorGauss
