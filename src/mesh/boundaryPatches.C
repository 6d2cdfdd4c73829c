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

} // namespace

boundaryPatches::boundaryPatches(const fvMesh& mesh) : starts_{0}
{
    for (const fvPatch& patch : mesh.boundary())
    {
        const cyclicPolyPatch* cyclic = cyclicOf(polyOf(patch));
        if (cyclic && rotatesByFace(*cyclic))
        {
            cyclic = nullptr;
        }
        kinds_.push_back(kindOfPatch(polyOf(patch), patch.coupled()));
        cyclicSides_.emplace_back(
            cyclic ? cyclic->index() : -1, cyclic ? otherSideOf(*cyclic) : -1);
        starts_.push_back(starts_.back() + patch.size());
        nShared_ += !isA<processorPolyPatch>(polyOf(patch));
    }
    findAxisCells(mesh);
}

void boundaryPatches::findAxisCells(const fvMesh& mesh)
{
    const pointField& points = mesh.points();
    std::vector<const face*> firstFace;
    for (const fvPatch& patch : mesh.boundary())
    {
        for (label i = 0;
             kind(patch.index()) == patchKind::wedge && i < patch.size(); ++i)
        {
            firstFace.resize(mesh.nCells());
            const label celli = patch.faceCells()[i];
            const face& ours = verticesOf(patch, i);
            const face* const theirs = std::exchange(firstFace[celli], &ours);
            if (!theirs)
            {
                continue;
            }

            // The two faces meet on the axis, whether or not its points are
            // merged
            const scalar tolerance =
                1e-6 * mag(ours.centre(points) - theirs->centre(points));
            const auto isAt = [&](const label pointi)
            {
                return [&, pointi](const label other)
                { return mag(points[pointi] - points[other]) <= tolerance; };
            };
            std::vector<label> shared;
            for (const label pointi : ours)
            {
                if (std::any_of(theirs->begin(), theirs->end(), isAt(pointi)) &&
                    std::none_of(shared.begin(), shared.end(), isAt(pointi)))
                {
                    shared.push_back(pointi);
                }
            }
            if (shared.size() > 1)
            {
                axisCells_.push_back({celli, shared[0], shared[1]});
            }
        }
    }
}

} // namespace Foam::taylorGauss
