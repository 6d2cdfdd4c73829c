// SPDX-License-Identifier: GPL-3.0-or-later
//
// The holes of an overset mesh: cells that are not solved, and keep any value.

#pragma once

#include "fvMesh.H"

#include <vector>

namespace Foam::taylorGauss
{

//- All ranks agree on this.
inline bool isOverset(const fvMesh& mesh)
{
    for (const fvPatch& patch : mesh.boundary())
    {
        if (patch.type() == "overset")
        {
            return true;
        }
    }
    return false;
}

//- This rank's holes, in order. There are none until OpenFOAM has cut them.
std::vector<label> oversetHoles(const fvMesh& mesh);

} // namespace Foam::taylorGauss
