// SPDX-License-Identifier: GPL-3.0-or-later
//
// Turns cells, given one by one, into a polyMesh.

#pragma once

#include "foamCompatibility.H"

#include <functional>

namespace Foam::taylorGauss
{

class meshBuilder
{
    pointField points_;

    //- Each face starts at its lowest point
    DynamicList<face> faces_;
    DynamicList<label> owner_;
    DynamicList<label> neighbour_;
    label nCells_ = 0;

    //- Chains of the faces that start at one point
    labelList firstFace_;
    DynamicList<label> nextFace_;

    void addFace(face f);

    //- Put the faces in OpenFOAM's order. Returns where each patch starts.
    labelList
    sortFaces(label nPatches, const std::function<label(const face&)>& patchOf);

public:
    explicit meshBuilder(pointField&& points);

    label nPoints() const { return points_.size(); }

    //- The polygon runs anticlockwise, seen from the prism's other end, whose
    //  points have labels that are higher by the given step
    void addPrism(const labelUList& polygon, label step);

    void addTetrahedron(label a, label b, label c, label d);

    //- Hand everything over to a polyMesh or an fvMesh. Each patch is an entry
    //  as in a boundary file, without its size and start.
    template<class Mesh>
    autoPtr<Mesh> build(
        const IOobject& place,
        const dictionary& patches,
        const std::function<label(const face&)>& patchOf)
    {
        const IOobject io(
            place.name(), place.instance(), place.db(), IOobject::NO_READ,
            IOobject::AUTO_WRITE);
        const labelList starts = sortFaces(patches.size(), patchOf);
        autoPtr<Mesh> mesh(new Mesh(
            io, std::move(points_), faceList(std::move(faces_)),
            labelList(std::move(owner_)), labelList(std::move(neighbour_))));

        // The mesh takes these over
        List<polyPatch*> list(patches.size());
        label patchi = 0;
        for (const entry& patch : patches)
        {
            dictionary dict(patch.dict());
            dict.set("startFace", starts[patchi]);
            dict.set("nFaces", starts[patchi + 1] - starts[patchi]);
            list[patchi] =
                polyPatch::New(
                    patch.keyword(), dict, patchi, polyPatches(mesh()))
                    .ptr();
            ++patchi;
        }

        if constexpr (std::is_same_v<Mesh, polyMesh>)
        {
            mesh->addPatches(list);
        }
        else
        {
            mesh->addFvPatches(list);
        }
        return mesh;
    }
};

} // namespace Foam::taylorGauss
