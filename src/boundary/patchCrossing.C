// SPDX-License-Identifier: GPL-3.0-or-later

#include "patchCrossing.H"

namespace Foam::taylorGauss
{

namespace
{

crossing crossingOfPatch(const placement& placed, const label patchi)
{
    const meshGeometry& geometry = placed.geometry;
    const auto passIf = [](const bool isOpen, const crossing kind)
    { return isOpen ? kind : crossing::ownFace; };
    const auto isPlainCyclic = [&](const label side)
    {
        return side >= 0 && placed.patches[side].at == valueAt::neighbour &&
               !geometry.patches[side].isShared;
    };

    switch (geometry.kind(patchi))
    {
    case patchKind::ordinary:
    case patchKind::empty:
        return passIf(!geometry.patches[patchi].isShared, crossing::sampled);
    case patchKind::processor:
        return crossing::crossed;
    case patchKind::cyclic:
    {
        // A jump, or a rotation that differs from face to face, is known on the
        // faces only, so it closes a cyclic
        const auto [ours, theirs] = geometry.patches[patchi].cyclicSides;
        return passIf(
            isPlainCyclic(ours) && isPlainCyclic(theirs), crossing::crossed);
    }
    case patchKind::symmetry:
        return passIf(
            placed.patches[patchi] == patchPlacement{valueAt::mirror, false},
            crossing::mirrored);
    default:
        return crossing::ownFace;
    }
}

} // namespace

List<crossing> crossingsOf(const placement& placed)
{
    List<crossing> crossings(placed.patches.size());
    forAll(crossings, patchi)
    {
        crossings[patchi] = crossingOfPatch(placed, patchi);
    }
    return crossings;
}

} // namespace Foam::taylorGauss
