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

    labelList isBaffle(patches.nShared(), label(0));
    const auto findTwin = [&](const label celli, const patchFace f)
    {
        for (auto [twin, last] = cyclicFaces.equal_range(celli); twin != last;
             ++twin)
        {
            const point& centre = geometry[f.patch].centres[f.index];
            const patchFace other = twin->second;
            if (mag(centre - geometry[other.patch].centres[other.index]) <
                1e-6 * mag(centre - mesh.cellCentres()[celli]))
            {
                isBaffle[f.patch] = isBaffle[other.patch] = 1;
            }
        }
    };
    if (!cyclicFaces.empty())
    {
        forEachFace(patchKind::ordinary, findTwin);
    }
    sumOverRanks(isBaffle);

    DynamicList<label> baffles;
    forAll(isBaffle, patchi)
    {
        if (isBaffle[patchi])
        {
            const fvPatch& patch = mesh.boundary()[patchi];
            scalarField shares(patch.magSf());
            forAll(shares, i)
            {
                shares[i] /=
                    max(verticesOf(patch, i).mag(mesh.points()), VSMALL);
            }
            geometry[patchi].setShares(shares);
            baffles.append(patchi);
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
