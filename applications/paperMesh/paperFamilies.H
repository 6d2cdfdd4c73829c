// SPDX-License-Identifier: GPL-3.0-or-later
//
// The mesh families of the paper. docs/paper.md defines them.

#pragma once

#include "structuredGrid.H"

namespace Foam::taylorGauss
{

struct paperFamily
{
    const char* name;
    label maxLevel;
    bool isThreeDimensional;
    meshBuilder (*cells)(label level, bool cut);

    static const std::vector<paperFamily>& all();

    //- A fatal error if there is none
    static const paperFamily& named(const char* name);

    //- A polyMesh or an fvMesh with the patch "walls" and, in 2-D, the empty
    //  patch "frontAndBack". To cut is to make triangles, or tetrahedra.
    template<class Mesh>
    autoPtr<Mesh>
    build(const IOobject& io, const label level, const bool cut) const
    {
        meshBuilder builder = cells(level, cut);
        const label nFront = builder.nPoints() / 2;

        dictionary patches;
        const auto addPatch = [&](const word& patch, const word& type)
        {
            dictionary entries;
            entries.add("type", type);
            patches.add(patch, entries);
        };
        addPatch("walls", "wall");
        if (!isThreeDimensional)
        {
            addPatch("frontAndBack", "empty");
        }

        return builder.build<Mesh>(
            io, patches,
            [&](const face& f)
            {
                const auto [low, high] =
                    std::minmax_element(f.begin(), f.end());
                return label(
                    !isThreeDimensional && (*low < nFront) == (*high < nFront));
            });
    }
};

} // namespace Foam::taylorGauss
