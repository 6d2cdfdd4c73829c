// SPDX-License-Identifier: GPL-3.0-or-later

#include "patchPassage.H"

#include "cyclicACMIPolyPatch.H"
#include "processorCyclicPolyPatch.H"
#include "symmetryPlanePolyPatch.H"
#include "symmetryPolyPatch.H"
#include "wedgePolyPatch.H"

namespace Foam::taylorGauss
{

namespace
{

passage passageOf(const polyPatch& patch, const UList<patchRole>& roles)
{
    const auto passIf = [](const bool isOpen, const passage kind)
    { return isOpen ? kind : passage::ownFace; };
    const patchRole role = roles[patch.index()];

    // A jump is known on the faces only, so it closes a cyclic
    if (const auto* cyclic = isA<cyclicPolyPatch>(patch))
    {
        return passIf(
            role.where == location::across &&
                roles[cyclic->neighbPatchID()].where == location::across,
            passage::crossed);
    }
    if (const auto* cut = isA<processorCyclicPolyPatch>(patch);
        cut && patch.coupled())
    {
        return passageOf(cut->referPatch(), roles);
    }
    if (isA<coupledPolyPatch>(patch) || isA<wedgePolyPatch>(patch))
    {
        return passIf(
            isA<processorPolyPatch>(patch) && patch.coupled(),
            passage::crossed);
    }
    if (isA<symmetryPolyPatch>(patch) || isA<symmetryPlanePolyPatch>(patch))
    {
        return passIf(
            role == patchRole{location::mirror, false}, passage::mirrored);
    }
    return passage::wall;
}

} // namespace

List<passage>
passagesOf(const meshGeometry& geometry, const UList<patchRole>& roles)
{
    const polyBoundaryMesh& patches = geometry.mesh().boundaryMesh();

    List<passage> passages(patches.size());
    forAll(patches, patchi)
    {
        passages[patchi] = passageOf(patches[patchi], roles);
    }
    for (const polyPatch& patch : patches)
    {
        if (const auto* acmi = isA<cyclicACMIPolyPatch>(patch))
        {
            passages[acmi->nonOverlapPatchID()] = passage::ownFace;
        }
    }
    return passages;
}

} // namespace Foam::taylorGauss
