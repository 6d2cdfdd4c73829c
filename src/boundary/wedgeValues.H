// SPDX-License-Identifier: GPL-3.0-or-later
//
// The images of the cells beyond the wedge patches.

#pragma once

#include "meshGeometry.H"
#include "wedgePolyPatch.H"

namespace Foam::taylorGauss
{

//- The rotations that give the cells beyond the wedge patches of this rank
inline std::vector<tensor> wedgeTurns(const meshGeometry& geometry)
{
    std::vector<tensor> turns;
    for (const fvPatch& patch : geometry.mesh().boundary())
    {
        if (geometry.patches().kind(patch.index()) == patchKind::wedge &&
            patch.size())
        {
            turns.push_back(
                static_cast<const wedgePolyPatch&>(polyOf(patch)).cellT());
        }
    }
    return turns;
}

} // namespace Foam::taylorGauss
