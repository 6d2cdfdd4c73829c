// SPDX-License-Identifier: GPL-3.0-or-later
//
// What the stencils need of a mesh's geometry that the mesh does not hold.

#pragma once

#include "boundaryPatches.H"
#include "cellMotions.H"
#include "meshCache.H"
#include "solvedDirections.H"

namespace Foam::taylorGauss
{

class meshGeometry : public boundaryPatches
{
    const fvMesh& mesh_;
    meshCache& cache_;

    //- Counts the geometries that this topology has had, from 1
    const std::uint64_t version_;

    const cellMotions motions_;

    const point* cellCentres_;
    const scalar* volumes_;
    const label* owners_;
    const label* neighbours_;
    const vector* areas_;
    const point* faceCentres_;
    solvedDirections directions_;
    vectorField toFaces_;

    //- The time step that it is good for, if an ACMI scales with time
    label timeIndex_;
    bool changesWithTime_;

    //- The patches of active baffles, and the areas that it is good for
    labelList baffles_;
    scalarList baffleAreas_;

    const bool isOverset_;
    std::vector<label> holes_;

    //- The normals of symmetry faces and the rotations of cyclics, as they were
    //  when the cache was last empty
    DynamicList<vector> frames_;

    //- False if something has changed that the mesh does not announce.
    //  Collective.
    bool isCurrent() const;

    void findFeet();
    void findNeighbours();

public:
    //- The geometry before may be null.
    meshGeometry(
        const fvMesh& mesh, meshCache& cache, const meshGeometry* before);

    //- The current one, which lasts until the mesh next changes. Collective.
    static const meshGeometry& of(const fvMesh& mesh);

    //- The object of a class in the mesh's cache that has an owner, which may
    //  be null, and a key. It is made from this geometry and the arguments.
    template<class Object, class Key, class... Args>
    Object& cachedOn(
        const std::shared_ptr<const void>& owner,
        const Key& key,
        const Args&... args) const
    {
        return cache_.get<Object>(version_, owner, key, *this, args...);
    }

    //- The one object of a class that is made from the geometry alone
    template<class Object>
    const Object& cached() const
    {
        return cachedOn<Object>(nullptr, 0);
    }

    const fvMesh& mesh() const { return mesh_; }

    //- How the cells have moved since an object was last updated, or null if
    //  it must start afresh. Its version, which starts at 0, is brought up to
    //  date.
    const cellMotions* motionsSince(std::uint64_t& version) const
    {
        // Round-off would pile up in what is turned again and again.
        const std::uint64_t last = std::exchange(version, version_);
        const bool isKnown = last && last + 1 == version_ && version_ % 128;
        return isKnown && !motions_.bodies.empty() ? &motions_ : nullptr;
    }

    bool isOverset() const { return isOverset_; }
    const std::vector<label>& holes() const { return holes_; }

    const solvedDirections& directions() const { return directions_; }

    //- The mesh's own arrays, for the cells and the internal faces
    const point* cellCentres() const { return cellCentres_; }
    const point* faceCentres() const { return faceCentres_; }
    const vector* areas() const { return areas_; }

    const point& cellCentre(const label celli) const
    {
        return cellCentres_[celli];
    }
    scalar volume(const label celli) const { return mag(volumes_[celli]); }

    //- By slot, from the cell centre to the face centre; zero if it is no face
    const vectorField& toFaces() const { return toFaces_; }

    //- An internal face, as its owner sees it
    faceSample innerFace(const label facei) const
    {
        const point& centre = cellCentre(owners_[facei]);
        return {
            cellCentre(neighbours_[facei]) - centre, areas_[facei],
            faceCentres_[facei] - centre};
    }
};

} // namespace Foam::taylorGauss
