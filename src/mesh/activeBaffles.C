// SPDX-License-Identifier: GPL-3.0-or-later

#include "activeBaffles.H"

#include <unordered_map>

namespace Foam::taylorGauss
{

labelList shareBaffleFaces(const fvMesh& mesh, boundaryPatches& boundary)
{
    const auto coincide = [&](const boundarySlot& a, const boundarySlot& b)
    {
        const point& centre = mesh.faceCentres()[a.meshFace];
        return mag(centre - mesh.faceCentres()[b.meshFace]) <
               1e-6 * mag(centre - mesh.cellCentres()[a.cell]);
    };
    const auto shareOf = [&](const boundarySlot& f)
    {
        return mag(f.area) /
               max(mesh.faces()[f.meshFace].mag(mesh.points()), VSMALL);
    };

    // For each patch, whether its areas have to be watched; then whether it is
    // shared. Any cyclic whose two sides lie on each other can be scaled.
    const label n = boundary.nShared;
    labelList flags(2 * n, label(0));
    std::unordered_multimap<label, const boundarySlot*> cyclicFaces;
    for (const boundarySlot& f : boundary.faces())
    {
        if (f.patch < n && boundary.kind(f.patch) == patchKind::cyclic)
        {
            cyclicFaces.emplace(f.cell, &f);
            const label other = boundary.patches[f.patch].cyclicSides.second;
            if (other >= 0 && coincide(f, boundary.facesOf(other)[f.index]))
            {
                flags[f.patch] = 1;
                flags[n + f.patch] |= shareOf(f) < 0.999;
            }
        }
    }
    for (const boundarySlot& f : boundary.faces())
    {
        for (auto [i, last] = cyclicFaces.equal_range(f.cell); i != last; ++i)
        {
            const boundarySlot& twin = *i->second;
            if (boundary.kind(f.patch) == patchKind::ordinary &&
                coincide(f, twin))
            {
                flags[f.patch] = flags[n + f.patch] = 1;
                flags[twin.patch] = flags[n + twin.patch] = 1;
            }
        }
    }
    sumOverRanks(flags);

    labelList baffles;
    for (label patchi = 0; patchi < n; ++patchi)
    {
        if (flags[patchi])
        {
            baffles.append(patchi);
        }
        if (flags[n + patchi])
        {
            const UList<boundarySlot> faces = boundary.facesOf(patchi);
            scalarField shares(faces.size());
            std::transform(faces.begin(), faces.end(), shares.begin(), shareOf);
            boundary.setShares(patchi, shares);
        }
    }
    return baffles;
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
