// SPDX-License-Identifier: GPL-3.0-or-later

#include "activeBaffles.H"

#include "foamCompatibility.H"

#include <unordered_map>

namespace Foam::taylorGauss
{

labelList shareBaffleFaces(
    const fvMesh& mesh,
    const boundaryPatches& patches,
    UList<patchGeometry>& geometry)
{
    const auto forEachFace = [&](const patchKind kind, auto visit)
    {
        for (label patchi = 0; patchi < patches.nShared(); ++patchi)
        {
            for (label i = 0; patches.kind(patchi) == kind &&
                              i < mesh.boundary()[patchi].size();
                 ++i)
            {
                visit(geometry[patchi].cells[i], patchFace{patchi, i});
            }
        }
    };

    std::unordered_multimap<label, patchFace> cyclicFaces;
    forEachFace(
        patchKind::cyclic, [&](const label celli, const patchFace f)
        { cyclicFaces.emplace(celli, f); });

    // For each patch, whether its areas have to be watched; then whether it is
    // shared. Any cyclic whose two sides lie on each other can be scaled.
    const label n = patches.nShared();
    labelList flags(2 * n, label(0));
    const auto coincide = [&](const patchFace a, const patchFace b)
    {
        const point& centre = geometry[a.patch].centres[a.index];
        return mag(centre - geometry[b.patch].centres[b.index]) <
               1e-6 * mag(centre -
                          mesh.cellCentres()[geometry[a.patch].cells[a.index]]);
    };
    const auto shareOf = [&](const patchFace f)
    {
        const fvPatch& patch = mesh.boundary()[f.patch];
        return patch.magSf()[f.index] /
               max(mesh.faces()[meshFaceOf(patch, f.index)].mag(mesh.points()),
                   VSMALL);
    };

    for (const auto& ofCell : cyclicFaces)
    {
        const patchFace f = ofCell.second;
        const label other = patches.cyclicSides(f.patch).second;
        if (other >= 0 && coincide(f, {other, f.index}))
        {
            flags[f.patch] = 1;
            flags[n + f.patch] |= shareOf(f) < 0.999;
        }
    }

    const auto findTwin = [&](const label celli, const patchFace f)
    {
        for (auto [twin, last] = cyclicFaces.equal_range(celli); twin != last;
             ++twin)
        {
            if (coincide(f, twin->second))
            {
                for (const label patchi : {f.patch, twin->second.patch})
                {
                    flags[patchi] = flags[n + patchi] = 1;
                }
            }
        }
    };
    if (!cyclicFaces.empty())
    {
        forEachFace(patchKind::ordinary, findTwin);
    }
    sumOverRanks(flags);

    DynamicList<label> baffles;
    for (label patchi = 0; patchi < n; ++patchi)
    {
        if (flags[patchi])
        {
            baffles.append(patchi);
        }
        if (flags[n + patchi])
        {
            scalarField shares(mesh.boundary()[patchi].size());
            forAll(shares, i)
            {
                shares[i] = shareOf({patchi, i});
            }
            geometry[patchi].setShares(shares);
        }
    }
    return labelList(baffles);
}

scalarList areasOf(const fvMesh& mesh, const labelUList& patches)
{
    scalarList areas(patches.size());
    forAll(areas, i)
    {
        areas[i] = sum(mesh.boundary()[patches[i]].magSf());
    }
    return areas;
}

} // namespace Foam::taylorGauss
