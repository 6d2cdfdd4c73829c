// SPDX-License-Identifier: GPL-3.0-or-later

#include "oversetHoles.H"

#ifdef OPENFOAM

#include <cellCellStencilObject.H>

// The library does not link to liboverset, as loading that would change how
// other solvers read an overset patch. So this names none of its symbols: the
// object is known by its name, and the call is one that no compiler can inline.
std::vector<Foam::label> Foam::taylorGauss::oversetHoles(const fvMesh& mesh)
{
    const regIOobject* const found =
        mesh.thisDb().cfindIOobject("cellCellStencilObject");
    if (!found)
    {
        return {};
    }

    const volatile auto cellTypes = &cellCellStencil::cellTypes;
    const labelUList& types =
        (static_cast<const cellCellStencilObject*>(found)->*cellTypes)();
    std::vector<label> holes;
    forAll(types, celli)
    {
        if (types[celli] == cellCellStencil::HOLE ||
            types[celli] == cellCellStencil::SPECIAL)
        {
            holes.push_back(celli);
        }
    }
    return holes;
}

#else

std::vector<Foam::label> Foam::taylorGauss::oversetHoles(const fvMesh&)
{
    return {};
}

#endif
