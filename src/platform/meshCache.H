// SPDX-License-Identifier: GPL-3.0-or-later
//
// What the library keeps on a mesh. OpenFOAM makes a scheme anew for every
// call, so nothing can be kept in the scheme.

#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <string>
#include <typeindex>

namespace Foam
{
class fvMesh;
}

namespace Foam::taylorGauss
{

//- Objects of any class, each made on first use. Making one can be collective,
//  so a key must not depend on the rank.
class meshCache
{
    struct item
    {
        std::shared_ptr<void> object;
        std::uint64_t serial;
    };

    static std::uint64_t nMade_;
    std::map<std::pair<std::type_index, std::string>, item> items_;

public:
    template<class Object, class... Args>
    Object& get(const std::string& key, Args&&... args)
    {
        auto found = items_.find({typeid(Object), key});
        if (found == items_.end())
        {
            auto object = std::make_shared<Object>(std::forward<Args>(args)...);
            found = items_.insert({{typeid(Object), key}, {object, ++nMade_}})
                        .first;
        }
        return *static_cast<Object*>(found->second.object.get());
    }

    template<class Object>
    void erase(const std::string& key)
    {
        items_.erase({typeid(Object), key});
    }

    void clear() { items_.clear(); }
    std::size_t size() const { return items_.size(); }

    //- How many objects all caches have made so far
    static std::uint64_t nMade() { return nMade_; }

    void eraseSince(std::uint64_t nMade);
};

//- Emptied when the topology changes, or a file of the running case is edited
meshCache& topologyCache(const fvMesh& mesh);

//- Emptied when the points move or the topology changes. Reach it through
//  meshGeometry::of, which sees the changes that the mesh does not announce.
//  Collective.
meshCache& geometryCache(const fvMesh& mesh);

//- Free the objects that either cache made after nMade() gave this number
void eraseCachedSince(const fvMesh& mesh, std::uint64_t nMade);

} // namespace Foam::taylorGauss
