// SPDX-License-Identifier: GPL-3.0-or-later

#include "meshCache.H"

#include "MeshObject.H"
#include "fvMesh.H"

namespace Foam::taylorGauss
{

std::uint64_t meshCache::nMade_ = 0;

//- It belongs to the polyMesh, because the fvMesh drops its own objects only
// after
//  mapping the fields, during which dynamicRefineFvMesh can take a gradient
struct topologyHolder
    : MeshObject<polyMesh, TopologicalMeshObject, topologyHolder>
{
    TypeNameNoDebug("taylorGauss:topology");
    mutable meshCache cache;

    explicit topologyHolder(const polyMesh& mesh) : MeshObject(mesh) {}

    //- Called when a file of the running case has been edited. If that was
    //  fvSchemes, some coefficients may never be asked for again.
    bool readIfModified() override
    {
        cache.clear();
        return false;
    }
};

//- Not a MoveableMeshObject, which would survive the readUpdate that
//  postProcess calls between times
struct geometryHolder : MeshObject<fvMesh, GeometricMeshObject, geometryHolder>
{
    TypeNameNoDebug("taylorGauss:geometry");
    mutable meshCache cache;

    explicit geometryHolder(const fvMesh& mesh) : MeshObject(mesh)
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
