// SPDX-License-Identifier: GPL-3.0-or-later

#include "patchCrossing.H"

#include "cyclicACMIPolyPatch.H"
#include "processorCyclicPolyPatch.H"
#include "symmetryPlanePolyPatch.H"
#include "symmetryPolyPatch.H"
#include "wedgePolyPatch.H"

namespace Foam::taylorGauss
{

namespace
{

crossing crossingOfPatch(const polyPatch& patch, const UList<patchRole>& roles)
{
    const auto passIf = [](const bool isOpen, const crossing kind)
    { return isOpen ? kind : crossing::ownFace; };
    const patchRole role = roles[patch.index()];

    // A jump is known on the faces only, so it closes a cyclic
    if (const auto* cyclic = isA<cyclicPolyPatch>(patch))
    {
        return passIf(
            role.where == location::across &&
                roles[cyclic->neighbPatchID()].where == location::across,
            crossing::crossed);
    }
    if (const auto* cut = isA<processorCyclicPolyPatch>(patch);
        cut && patch.coupled())
    {
        return crossingOfPatch(cut->referPatch(), roles);
    }
    if (isA<coupledPolyPatch>(patch) || isA<wedgePolyPatch>(patch))
    {
        return passIf(
            isA<processorPolyPatch>(patch) && patch.coupled(),
            crossing::crossed);
    }
    if (isA<symmetryPolyPatch>(patch) || isA<symmetryPlanePolyPatch>(patch))
    {
        return passIf(
            role == patchRole{location::mirror, false}, crossing::mirrored);
    }
    return crossing::wall;
}

} // namespace

List<crossing>
crossingsOf(const meshGeometry& geometry, const UList<patchRole>& roles)
{
    const polyBoundaryMesh& patches = geometry.mesh().boundaryMesh();

    List<crossing> crossings(patches.size());
    forAll(patches, patchi)
    {
        crossings[patchi] = crossingOfPatch(patches[patchi], roles);
    }
    for (const polyPatch& patch : patches)
    {
        if (const auto* acmi = isA<cyclicACMIPolyPatch>(patch))
        {
            crossings[acmi->nonOverlapPatchID()] = crossing::ownFace;
        }
    }
    return crossings;
}

} // namespace Foam::taylorGauss
