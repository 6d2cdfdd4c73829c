// SPDX-License-Identifier: GPL-3.0-or-later
//
// Compact tables of mesh connectivity. The mesh's own are lists of lists, which
// are slower to build and stay in memory afterwards.

#pragma once

#include "CompactListList.H"
#include "fvMesh.H"

namespace Foam::taylorGauss
{

using labelTable = CompactListList<label>;

//- The table of whatever pairs the function passes to its argument, add(row,
//  value). It is called twice: to count, then to fill.
template<class ForEachPair>
labelTable tabulate(const label nRows, ForEachPair forEachPair)
{
    labelList next(nRows, Zero);
    forEachPair([&](const label row, label) { ++next[row]; });

    labelTable table(next);
    std::copy_n(table.offsets().begin(), nRows, next.begin());
    forEachPair([&](const label row, const label value)
                { table.values()[next[row]++] = value; });
    return table;
}

//- The faces of each cell, in rising order, without those of empty patches
inline labelTable facesOfCells(const fvMesh& mesh)
{
    const labelUList& owner = mesh.faceOwner();
    const labelUList& neighbour = mesh.faceNeighbour();

    return tabulate(
        mesh.nCells(),
        [&](auto add)
        {
            for (label facei = 0; facei < mesh.nInternalFaces(); ++facei)
            {
                add(owner[facei], facei);
                add(neighbour[facei], facei);
            }
            for (const fvPatch& patch : mesh.boundary())
            {
                for (const label facei :
                     labelRange(patch.start(), patch.size()))
                {
                    add(owner[facei], facei);
                }
            }
        });
}

} // namespace Foam::taylorGauss
