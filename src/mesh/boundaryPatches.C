// SPDX-License-Identifier: GPL-3.0-or-later

#include "boundaryPatches.H"

#include "emptyPolyPatch.H"
#include "interfaces.H"
#include "processorCyclicPolyPatch.H"
#include "symmetryPlanePolyPatch.H"
#include "symmetryPolyPatch.H"
#include "wedgePolyPatch.H"

namespace Foam::taylorGauss
{

namespace
{

//- The cyclic that a patch is, or was cut from, or null
const cyclicPolyPatch* cyclicOf(const polyPatch& patch)
{
    const auto* cut = dynamic_cast<const processorCyclicPolyPatch*>(&patch);
    return dynamic_cast<const cyclicPolyPatch*>(
        cut ? &cut->referPatch() : &patch);
}

patchKind kindOfPatch(const polyPatch& patch, const bool isCoupled)
{
    if (isA<processorPolyPatch>(patch) && !isCoupled)
    {
        return patchKind::cutOff;
    }
    if (isInterface(patch))
    {
        return patchKind::interface;
    }
    if (isA<coupledPolyPatch>(patch))
    {
        return cyclicOf(patch) ? patchKind::cyclic : patchKind::processor;
    }
    if (isA<symmetryPolyPatch>(patch) || isA<symmetryPlanePolyPatch>(patch))
    {
        return patchKind::symmetry;
    }
    if (isA<wedgePolyPatch>(patch))
    {
        return patchKind::wedge;
    }
    return isA<emptyPolyPatch>(patch) ? patchKind::empty : patchKind::ordinary;
}

std::vector<axisCell>
findAxisCells(const fvMesh& mesh, const boundaryPatches& boundary)
{
    const pointField& points = mesh.points();
    std::vector<axisCell> found;
    std::vector<const face*> firstFace;
    for (const boundarySlot& side : boundary.faces())
    {
        if (boundary.kind(side.patch) != patchKind::wedge)
        {
            continue;
        }
        firstFace.resize(mesh.nCells());
        const face& ours = mesh.faces()[side.meshFace];
        const face* const theirs = std::exchange(firstFace[side.cell], &ours);
        if (!theirs)
        {
            continue;
        }

        // The two faces meet on the axis, whether or not its points are merged.
        const scalar tolerance =
            1e-6 * mag(ours.centre(points) - theirs->centre(points));
        std::vector<label> shared;
        for (const label pointi : ours)
        {
            const auto isHere = [&](const label other)
            { return mag(points[pointi] - points[other]) <= tolerance; };
            if (std::any_of(theirs->begin(), theirs->end(), isHere) &&
                std::none_of(shared.begin(), shared.end(), isHere))
            {
                shared.push_back(pointi);
            }
        }
        if (shared.size() > 1)
        {
            found.push_back(
                {side.cell, boundary.nFaces + label(found.size()),
                 edge(shared[0], shared[1])});
        }
    }
    return found;
}

} // namespace

boundaryPatches::boundaryPatches(
    const fvMesh& mesh, const boundaryPatches* const before)
{
    slots.reserve(before ? before->slots.size() : 0);
    for (const fvPatch& patch : mesh.boundary())
    {
        const cyclicPolyPatch* cyclic = cyclicOf(polyOf(patch));
        patches.push_back(
            {kindOfPatch(polyOf(patch), patch.coupled()),
             cyclic && !rotatesByFace(*cyclic)
                 ? std::pair(cyclic->index(), otherSideOf(*cyclic))
                 : std::pair<label, label>(-1, -1),
             nFaces, patch.size()});
        nShared += !isA<processorPolyPatch>(polyOf(patch));
        for (const label celli : patch.faceCells())
        {
            const label i = nFaces - patches.back().start;
            slots.push_back(
                {{Zero, Zero, 1},
                 nFaces++,
                 celli,
                 patch.index(),
                 i,
                 meshFaceOf(patch, i)});
        }
    }

    axisCells = before ? before->axisCells : findAxisCells(mesh, *this);
    for (const axisCell& onAxis : axisCells)
    {
        slots.push_back({{Zero, Zero, 0}, onAxis.slot, onAxis.cell});
    }
    slots.shrink_to_fit();
}

void boundaryPatches::setShares(const label patchi, const scalarField& shares)
{
    patches[patchi].isShared = true;
    for (boundarySlot& face : facesOf(patchi))
    {
        face.share = shares[face.index];
    }
}

} // namespace Foam::taylorGauss
