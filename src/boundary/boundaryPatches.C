// SPDX-License-Identifier: GPL-3.0-or-later

#include "boundaryPatches.H"

#include "emptyPolyPatch.H"
#include "meshCache.H"
#include "nonuniformTransformCyclicPolyPatch.H"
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

patchKind kindOf(const polyPatch& patch)
{
    if (isA<coupledPolyPatch>(patch))
    {
        if (!isA<processorPolyPatch>(patch))
        {
            return cyclicOf(patch) ? patchKind::cyclic : patchKind::interface;
        }
        if (!patch.coupled())
        {
            return patchKind::cutOff;
        }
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
        const cyclicPolyPatch* cyclic = cyclicOf(patch.patch());
        kinds_.push_back(kindOf(patch.patch()));
        cyclicSides_.emplace_back(
            cyclic ? cyclic->index() : -1,
            cyclic ? cyclic->neighbPatchID() : -1);
        starts_.push_back(starts_.back() + patch.size());
        nShared_ += !isA<processorPolyPatch>(patch.patch());
    }
}

const boundaryPatches& boundaryPatches::of(const fvMesh& mesh)
{
    return topologyCache(mesh).get<boundaryPatches>("", mesh);
}

} // namespace Foam::taylorGauss
