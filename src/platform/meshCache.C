// SPDX-License-Identifier: GPL-3.0-or-later

#include "meshCache.H"

#include "foamCompatibility.H"

namespace Foam::taylorGauss
{

std::uint64_t meshCache::nMade_ = 0;

#ifdef OPENFOAM

//- It belongs to the polyMesh, because the fvMesh drops its own objects only
//  after mapping the fields, during which dynamicRefineFvMesh can take a
//  gradient
template<class Holder>
using untilTopologyChanges =
    MeshObject<polyMesh, TopologicalMeshObject, Holder>;

//- Not a MoveableMeshObject, which would survive the readUpdate that
//  postProcess calls between times
template<class Holder>
using untilPointsMove = MeshObject<fvMesh, GeometricMeshObject, Holder>;

#else

template<class Holder>
struct untilTopologyChanges
    : DemandDrivenMeshObject<fvMesh, MoveableMeshObject, Holder>
{
    explicit untilTopologyChanges(const fvMesh& mesh)
        : DemandDrivenMeshObject<fvMesh, MoveableMeshObject, Holder>(mesh)
    {
    }

    bool movePoints() override { return true; }
};

template<class Holder>
using untilPointsMove =
    DemandDrivenMeshObject<fvMesh, DeletableMeshObject, Holder>;

#endif

struct topologyHolder : untilTopologyChanges<topologyHolder>
{
    TypeNameNoDebug("taylorGauss:topology");
    mutable meshCache cache;

    template<class Mesh>
    explicit topologyHolder(const Mesh& mesh)
        : untilTopologyChanges<topologyHolder>(mesh)
    {
    }

    //- Called when a file of the running case has been edited. If that was
    //  fvSchemes, some coefficients may never be asked for again.
    bool readIfModified() override
    {
        cache.clear();
        return false;
    }
};

struct geometryHolder : untilPointsMove<geometryHolder>
{
    TypeNameNoDebug("taylorGauss:geometry");
    mutable meshCache cache;

    explicit geometryHolder(const fvMesh& mesh)
        : untilPointsMove<geometryHolder>(mesh)
    {
        // After readUpdate, this is what brings the geometry up to date
        mesh.C();
    }
};

defineTypeName(topologyHolder);
defineTypeName(geometryHolder);

void meshCache::eraseSince(const std::uint64_t nMade)
{
    for (auto i = items_.begin(); i != items_.end();)
    {
        i = i->second.serial > nMade ? items_.erase(i) : std::next(i);
    }
}

meshCache& topologyCache(const fvMesh& mesh)
{
    return topologyHolder::New(mesh).cache;
}

meshCache& geometryCache(const fvMesh& mesh)
{
    return geometryHolder::New(mesh).cache;
}

void eraseCachedSince(const fvMesh& mesh, const std::uint64_t nMade)
{
    geometryCache(mesh).eraseSince(nMade);
    topologyCache(mesh).eraseSince(nMade);
}

} // namespace Foam::taylorGauss
