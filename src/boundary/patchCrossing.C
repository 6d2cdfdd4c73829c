// SPDX-License-Identifier: GPL-3.0-or-later

#include "patchCrossing.H"

namespace Foam::taylorGauss
{

List<crossing> crossingsOf(const placement& placed)
{
    // A jump, or a rotation that differs from face to face, is known on the
    // faces only, so it closes a cyclic.
    const std::vector<patchFacts>& patches = placed.geometry.patches;
    const auto isPlainCyclic = [&](const label side)
    {
        return side >= 0 && placed.patches[side].at == valueAt::neighbour &&
               !patches[side].isShared;
    };

    List<crossing> crossings(placed.patches.size(), crossing::ownFace);
    forAll(crossings, patchi)
    {
        const patchFacts& patch = patches[patchi];
        if ((patch.kind == patchKind::ordinary ||
             patch.kind == patchKind::empty) &&
            !patch.isShared)
        {
            crossings[patchi] = crossing::sampled;
        }
        else if (
            patch.kind == patchKind::processor ||
            (patch.kind == patchKind::cyclic &&
             isPlainCyclic(patch.cyclicSides.first) &&
             isPlainCyclic(patch.cyclicSides.second)))
        {
            crossings[patchi] = crossing::crossed;
        }
        else if (
            patch.kind == patchKind::symmetry &&
            placed.patches[patchi] == patchPlacement{valueAt::mirror, false})
        {
            crossings[patchi] = crossing::mirrored;
        }
    }
    return crossings;
}

} // namespace Foam::taylorGauss
