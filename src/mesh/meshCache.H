// SPDX-License-Identifier: GPL-3.0-or-later
//
// All that the library keeps on a mesh. OpenFOAM makes a scheme anew for every
// call, so nothing can be kept in the scheme.
//
// The cache lasts as long as the topology. In it there is one rule: an object
// is stale if it was made for an earlier meshGeometry. When it is next asked
// for, it is updated in place if its class allows that, and else made anew.

#pragma once

#include <any>
#include <cstdint>
#include <functional>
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

class meshGeometry;

//- The base of a cached class whose constructor does what depends on topology,
//  and whose update(), with the same arguments, does what depends on geometry
struct updatedInPlace
{
};

//- The base of a cached class that depends on topology alone
struct topological : updatedInPlace
{
    template<class... Args>
    void update(const Args&...)
    {
    }
};

//- Making an object can be collective, so a key must not depend on the rank.
class meshCache
{
public:
    struct item
    {
        //- The item is freed once this, if it is set, has gone.
        std::weak_ptr<const void> owner;
        std::any key;
        std::shared_ptr<void> object;

        //- Counts the items in the order in which they were made
        std::uint64_t serial;

        //- The version of the geometry that the object is good for
        std::uint64_t version;
    };

private:
    static inline std::uint64_t nMade_ = 0;
    std::multimap<std::pair<std::type_index, const void*>, item> items_;

public:
    //- The latest geometry, which meshGeometry::of keeps current
    std::shared_ptr<const meshGeometry> geometry;

    static meshCache& of(const fvMesh& mesh);

    //- True if the points have moved since this was last asked
    static bool haveMoved(const fvMesh& mesh);

    //- The object of a class that has this owner, which may be null, and this
    //  key. The arguments are for its constructor and for its update().
    template<class Object, class Key, class... Args>
    Object&
    get(const std::uint64_t version,
        const std::shared_ptr<const void>& owner,
        const Key& key,
        const Args&... args)
    {
        constexpr bool isUpdated = std::is_base_of_v<updatedInPlace, Object>;
        const std::pair place(std::type_index(typeid(Object)), owner.get());

        auto [found, last] = items_.equal_range(place);
        while (found != last &&
               !(std::any_cast<const Key&>(found->second.key) == key))
        {
            ++found;
        }
        if (found == last || (!isUpdated && found->second.version != version))
        {
            const item* const stale = found == last ? nullptr : &found->second;
            eraseIf([=](const item& known) { return &known == stale; });
            auto object = std::make_shared<Object>(args...);
            found =
                items_.emplace(place, item{owner, key, object, ++nMade_, 0});
        }

        Object& object = *static_cast<Object*>(found->second.object.get());
        if constexpr (isUpdated)
        {
            if (found->second.version != version)
            {
                object.update(args...);
            }
        }
        found->second.version = version;
        return object;
    }

    //- An object that does not depend on the geometry, so it is never stale
    template<class Object, class... Args>
    static Object&
    lasting(const fvMesh& mesh, const std::string_view key, const Args&... args)
    {
        return of(mesh).get<Object>(0, nullptr, std::string(key), args...);
    }

    //- Free the items that pass a test, and those whose owner has gone.
    void eraseIf(const std::function<bool(const item&)>& isUnwanted);

    void clear() { items_.clear(); }
    std::size_t size() const { return items_.size(); }

    //- How many objects all caches have made so far
    static std::uint64_t nMade() { return nMade_; }
};

} // namespace Foam::taylorGauss
