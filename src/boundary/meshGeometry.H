// SPDX-License-Identifier: GPL-3.0-or-later
//
// What the stencils need of a mesh's geometry that the mesh does not hold.

#pragma once

#include "meshCache.H"
#include "subspace.H"

namespace Foam::taylorGauss
{

//- Each list is empty where it does not apply
struct patchGeometry
{
    //- Coupled patches: from each cell centre to the neighbour's
    vectorField offsets;

    //- AMI: the sum of each face's weights, or 0 if it is hardly covered
    scalarField coverage;

    //- ACMI and its wall: the part of each face's area that is this patch's
    scalarField shares;

    bool hasNeighbour(const label facei) const
    {
        return offsets.size() && (coverage.empty() || coverage[facei] > 0);
    }
};

class meshGeometry : public geometryCache<meshGeometry>
{
    static inline std::uint64_t nMade = 0;
    const std::uint64_t version_ = ++nMade;

    meshDirections directions_;
    List<patchGeometry> patches_;

    //- The time step that it is good for, if an ACMI scales with time
    label timeIndex_;
    bool changesWithTime_ = false;

    void shareAcmiFaces();
    void findDirections();
    void findNeighbours();

public:
    TypeNameNoDebug("taylorGauss:geometry");

    //- Collective
    explicit meshGeometry(const fvMesh& mesh);

    //- Call this before touching any other geometryCache: it drops them all if
    //  the geometry has changed without the mesh saying so
    static const meshGeometry& current(const fvMesh& mesh);

    //- Never 0, and never the same for two geometries
    std::uint64_t version() const { return version_; }

    const meshDirections& directions() const { return directions_; }

    const patchGeometry& patch(const label patchi) const
    {
        return patches_[patchi];
    }
};

} // namespace Foam::taylorGauss
