// SPDX-License-Identifier: GPL-3.0-or-later

#include "wideCells.H"

#include "qrFit.H"
#include "rowPlaces.H"
#include "syncTools.H"

namespace Foam::taylorGauss
{

boolList areBeside(const boolList& isMarked, const meshGeometry& geometry)
{
    const fvMesh& mesh = geometry.mesh();
    boolList result(isMarked.size(), false);
    forAll(mesh.neighbour(), facei)
    {
        const label owner = mesh.owner()[facei];
        const label other = mesh.neighbour()[facei];
        result[owner] |= isMarked[other];
        result[other] |= isMarked[owner];
    }

    // On a patch that is not coupled, the swap leaves the cell's own mark.
    boolList across;
    syncTools::swapBoundaryCellList(mesh, isMarked, across);
    for (const boundarySlot& face : geometry.faces())
    {
        const patchKind kind = geometry.kind(face.patch);
        if (kind == patchKind::processor || kind == patchKind::cyclic ||
            kind == patchKind::symmetry)
        {
            result[face.cell] |= across[face.meshFace - mesh.nInternalFaces()];
        }
    }
    return result;
}

simplexCells::simplexCells(const meshGeometry& geometry)
{
    // A wedge's faces do not count, but its axis does. A face that two patches
    // share counts by its shares.
    const fvMesh& mesh = geometry.mesh();
    scalarList nFaces(mesh.nCells(), scalar(0));
    for (const labelUList* side : {&mesh.owner(), &mesh.neighbour()})
    {
        for (const label celli : *side)
        {
            ++nFaces[celli];
        }
    }
    for (const boundarySlot& face : geometry.slots)
    {
        nFaces[face.cell] += face.patch < 0 ? 1
                             : geometry.kind(face.patch) == patchKind::wedge
                                 ? 0
                                 : face.share;
    }

    boolList isSimplex(nFaces.size());
    forAll(nFaces, celli)
    {
        const label nDimensions = geometry.directions()[celli].resolved.rank;
        isSimplex[celli] =
            nDimensions > 1 && nFaces[celli] < scalar(nDimensions) + 1.5;
    }

    const boolList hasCompany = areBeside(isSimplex, geometry);
    std::vector<label> found, rest;
    forAll(nFaces, celli)
    {
        (isSimplex[celli] && hasCompany[celli] ? found : rest).push_back(celli);
    }
    simplices = std::make_shared<std::vector<label>>(std::move(found));
    others = std::make_shared<std::vector<label>>(std::move(rest));
}

static std::vector<label>
findDistorted(const meshGeometry& geometry, const std::vector<label>& cells)
{
    constexpr scalar mostDistortion = 1.5;
    if (cells.empty())
    {
        return {};
    }

    // Each cell of interest has a place, and all others share the last one.
    const fvMesh& mesh = geometry.mesh();
    const auto nWanted = label(cells.size());
    labelList places(mesh.nCells(), nWanted);
    for (label i = 0; i < nWanted; ++i)
    {
        places[cells[i]] = i;
    }

    List<tensor> moments(nWanted + 1, tensor(Zero));
    const labelUList& owners = mesh.owner();
    const labelUList& neighbours = mesh.neighbour();
    forAll(owners, facei)
    {
        const label ours = places[owners[facei]];
        const label theirs = places[neighbours[facei]];
        if (min(ours, theirs) < nWanted)
        {
            const faceSample face = geometry.innerFace(facei);
            const scalar beta = face.beta();
            moments[ours] += (beta * face.area) * face.offset;
            moments[theirs] += ((1 - beta) * face.area) * face.offset;
        }
    }
    for (const boundarySlot& face : geometry.faces())
    {
        // A symmetry face counts as in the full model.
        const vector way =
            face.hasNeighbour() ? face.across().beta() * face.offset
            : geometry.kind(face.patch) == patchKind::symmetry ? face.toFoot
                                                               : face.toFace();
        moments[places[face.cell]] += face.area * way;
    }

    std::vector<label> distorted;
    for (const label celli : cells)
    {
        // The empty faces would add just the identity in their directions.
        tensor moment = moments[places[celli]] * (1 / geometry.volume(celli));
        if (const subspace& solved = geometry.directions()[celli].solved;
            solved.rank < 3)
        {
            const tensor solvedRows = solved.projector & moment;
            moment =
                (solvedRows & solved.projector) + solved.complement().projector;
        }
        if (const scalar ratio = det(moment);
            ratio > mostDistortion || ratio < 1 / mostDistortion)
        {
            distorted.push_back(celli);
        }
    }
    return distorted;
}

void distortedCells::update(
    const meshGeometry& geometry, const std::vector<label>& among)
{
    const cellMotions* const motions = geometry.motionsSince(version);
    if (!motions || among.empty())
    {
        cells = findDistorted(geometry, among);
        return;
    }

    // A cell that has moved as one with its neighbours stays as it was.
    const fvMesh& mesh = geometry.mesh();
    std::vector<cellMotions::body> bodies = motions->bodies;
    const labelUList& owners = mesh.owner();
    const labelUList& neighbours = mesh.neighbour();
    forAll(owners, facei)
    {
        if (motions->bodies[owners[facei]] !=
            motions->bodies[neighbours[facei]])
        {
            bodies[owners[facei]] = bodies[neighbours[facei]] =
                cellMotions::deformed;
        }
    }
    for (const boundarySlot& face : geometry.faces())
    {
        bodies[face.cell] = cellMotions::deformed;
    }

    const auto hasChanged = [&](const label celli)
    { return bodies[celli] == cellMotions::deformed; };
    std::vector<label> changed;
    std::copy_if(
        among.begin(), among.end(), std::back_inserter(changed), hasChanged);
    changed = findDistorted(geometry, changed);
    std::remove_copy_if(
        cells.begin(), cells.end(), std::back_inserter(changed), hasChanged);
    cells = std::move(changed);
}

std::vector<label> undeterminedCells(const placement& placed)
{
    const auto isExcluded = [](const patchPlacement where)
    { return where.excluded; };
    if (std::none_of(placed.patches.begin(), placed.patches.end(), isExcluded))
    {
        return {};
    }

    const placement atCentres = placed.atCentres();
    const rowPlaces places{atCentres};
    std::vector<label> undetermined;
    rowSamples located;
    for (const rowBlock& block : faceRows(placed.geometry))
    {
        if (std::none_of(
                block.patches.begin(), block.patches.end(),
                [&](const label i) { return placed.patches[i].excluded; }))
        {
            continue;
        }
        const blockSamples where = places.ofBlock(block, nullptr);
        block.layout->forEachRow(
            [&](const rowView& row)
            {
                places.ofRow(row, where, located);
                for (sample& s : located.samples)
                {
                    s.share *= scalar(!s.excluded);
                }
                const subspace& space = located.directions->solved;
                if (determinedRank(located.samples, space) < space.rank)
                {
                    undetermined.push_back(row.cell());
                }
            });
    }
    return undetermined;
}

} // namespace Foam::taylorGauss
