// SPDX-License-Identifier: GPL-3.0-or-later

#include "wideCells.H"

#include "faceRows.H"
#include "qrFit.H"
#include "surfaceFields.H"

namespace Foam::taylorGauss
{

namespace
{

void mark(
    const meshGeometry& geometry,
    const label celli,
    const cellRule reason,
    wideReasons& reasons)
{
    reasons.resize(geometry.mesh().nCells(), cellRule::usual);
    reasons[celli] = reason;
}

struct cellShape
{
    //- The sum of beta S D
    tensor moment = Zero;

    //- Less those of a wedge, but with its axis. A shared face counts by its
    //  share.
    scalar nFaces = 0;

    //- Over the faces that have a neighbour
    scalar leastBeta = 1;

    void addNeighbour(
        const tensor& areaTimesOffset, const scalar beta, const scalar share)
    {
        moment += beta * areaTimesOffset;
        nFaces += share;
        leastBeta = min(leastBeta, beta);
    }
};

[[gnu::flatten]] std::vector<cellShape> shapesOf(const meshGeometry& geometry)
{
    const fvMesh& mesh = geometry.mesh();
    std::vector<cellShape> shapes(mesh.nCells());

    const labelUList& owners = mesh.owner();
    const labelUList& neighbours = mesh.neighbour();
    forAll(owners, facei)
    {
        const faceSample face = geometry.innerFace(facei);
        const tensor moment = face.area * face.offset;
        const scalar beta = face.beta();
        shapes[owners[facei]].addNeighbour(moment, beta, 1);
        shapes[neighbours[facei]].addNeighbour(moment, 1 - beta, 1);
    }

    for (label patchi = 0; patchi < geometry.patches().size(); ++patchi)
    {
        const patchGeometry& patch = geometry.patch(patchi);
        const patchKind kind = geometry.patches().kind(patchi);
        for (label i = 0, n = mesh.boundary()[patchi].size(); i < n; ++i)
        {
            const boundaryFace face = geometry.face(patchi, i);
            const vector toFace = face.toFoot + face.slide;
            if (patch.hasNeighbour(i))
            {
                const faceSample across = geometry.coupledFace(patchi, i);
                shapes[patch.cells[i]].addNeighbour(
                    across.area * across.offset, across.beta(), face.share);
                continue;
            }

            // A symmetry face counts as in the full model
            const vector way =
                kind == patchKind::symmetry ? face.toFoot : toFace;
            shapes[patch.cells[i]].moment += patch.areas[i] * way;
            shapes[patch.cells[i]].nFaces +=
                kind == patchKind::wedge ? 0 : face.share;
        }
    }

    for (const axisCell& onAxis : geometry.patches().axisCells())
    {
        ++shapes[onAxis.cell].nFaces;
    }
    return shapes;
}

} // namespace

[[gnu::flatten]] std::vector<bool>
markUnsafe(const meshGeometry& geometry, wideReasons& reasons)
{
    constexpr scalar mostDistortion = 1.5;

    const farFeet& isFar = farFeet::of(geometry);
    geometry.patches().forEachSlot(
        geometry.mesh(),
        [&](const label celli, const label slot)
        {
            if (isFar[slot])
            {
                mark(geometry, celli, cellRule::centredFace, reasons);
            }
        });

    const std::vector<cellShape> shapes = shapesOf(geometry);
    const auto nCells = label(shapes.size());
    const auto isSimplex = [&](const label celli)
    {
        const label nDimensions = geometry.directions()[celli].resolved.rank;
        return nDimensions > 1 &&
               shapes[celli].nFaces < scalar(nDimensions) + 1.5;
    };
    label nSimplices = 0;
    for (label celli = 0; celli < nCells; ++celli)
    {
        nSimplices += isSimplex(celli);
    }
    const bool areMany = returnReduce(nSimplices, sumOp<label>()) >
                         returnReduce(nCells, sumOp<label>()) / 10;

    // LS(1) does not see that a cell is flat. Where snappyHexMesh leaves such a
    // sliver on a wall, it takes the steep change across the cell for one along
    // it, and the flow diverges. The weights beta S are safe there.
    constexpr scalar leastBeta = 0.25;

    std::vector<bool> suitsEdges;
    for (label celli = 0; celli < nCells; ++celli)
    {
        const bool isSliver = shapes[celli].leastBeta < leastBeta;
        if (isSimplex(celli) && (areMany || !isSliver))
        {
            mark(geometry, celli, cellRule::simplex, reasons);
            suitsEdges.resize(nCells);
            suitsEdges[celli] = areMany && !isSliver;
            continue;
        }

        // The empty faces would add just the identity in their directions
        const meshDirections& directions = geometry.directions()[celli];
        tensor moment = shapes[celli].moment * (1 / geometry.volume(celli));
        if (const tensor& solved = directions.solved.projector;
            directions.solved.rank < 3)
        {
            const tensor solvedRows = solved & moment;
            moment = (solvedRows & solved) + tensor::I - solved;
        }
        if (const scalar ratio = det(moment);
            ratio > mostDistortion || ratio < 1 / mostDistortion)
        {
            mark(geometry, celli, cellRule::distorted, reasons);
        }
    }

    return suitsEdges;
}

void markUndetermined(
    const meshGeometry& geometry, const placement& placed, wideReasons& reasons)
{
    if (std::none_of(
            placed.patches.begin(), placed.patches.end(),
            [](const patchPlacement where) { return where.excluded; }))
    {
        return;
    }

    const placement atCentres = placed.atCentres();
    const boundaryLocator locator{geometry, atCentres};

    qrFit fit;
    rowSamples located;
    DynamicList<scalar> shares;
    const auto check = [&](const rowBlock& block, const rowView& row)
    {
        block.locate(row, locator, located);
        shares.clear();
        for (const sample& s : located.samples)
        {
            shares.append(s.excluded ? 0 : s.share);
        }
        const subspace& space = geometry.directions()[row.cell()].solved;
        if (fit.determinedRank(located.samples, shares, space) < space.rank)
        {
            mark(geometry, row.cell(), cellRule::widened, reasons);
        }
    };

    for (const auto& block : allFaceRows(geometry.mesh()))
    {
        if (std::any_of(
                block->patches().begin(), block->patches().end(),
                [&](const label patchi)
                { return placed.patches[patchi].excluded; }))
        {
            block->layout()->forEachRow([&](const rowView& row)
                                        { check(*block, row); });
        }
    }
}

} // namespace Foam::taylorGauss
