// SPDX-License-Identifier: GPL-3.0-or-later

#include "meshCache.H"

#include "meshObjects.H"

namespace Foam::taylorGauss
{

struct cacheHolder : untilTopologyChanges<cacheHolder>
{
    TypeNameNoDebug("taylorGauss:topology");
    mutable meshCache cache;

    template<class Mesh>
    explicit cacheHolder(const Mesh& mesh)
        : untilTopologyChanges<cacheHolder>(mesh)
    {
    }

    //- OpenFOAM calls this when a file of the running case has been edited. If
    //  that was fvSchemes, some coefficients may never be asked for again.
    bool readIfModified() override
    {
        cache.clear();
        return false;
    }
};

//- The mesh deletes it when the points move, so a new one tells of a motion.
struct motionSensor : untilPointsMove<motionSensor>
{
    TypeNameNoDebug("taylorGauss:geometry");
    mutable bool isNew = true;

    explicit motionSensor(const fvMesh& mesh)
        : untilPointsMove<motionSensor>(mesh)
    {
        // After readUpdate, this call is what brings the geometry up to date.
        mesh.C();
    }
};

defineTypeName(cacheHolder);
defineTypeName(motionSensor);

meshCache& meshCache::of(const fvMesh& mesh)
{
    return cacheHolder::New(mesh).cache;
}

bool meshCache::haveMoved(const fvMesh& mesh)
{
    return std::exchange(motionSensor::New(mesh).isNew, false);
}

void meshCache::eraseIf(const std::function<bool(const item&)>& isUnwanted)
{
    // An item that goes can be the owner of one that has been passed.
    for (std::size_t before = 0; std::exchange(before, size()) != size();)
    {
        for (auto i = items_.begin(); i != items_.end();)
        {
            const bool isOrphan = i->first.second && i->second.owner.expired();
            i = isOrphan || isUnwanted(i->second) ? items_.erase(i)
                                                  : std::next(i);
        }
    }
}

} // namespace Foam::taylorGauss
