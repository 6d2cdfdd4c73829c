// SPDX-License-Identifier: GPL-3.0-or-later
//
// What the stencils need of a mesh's geometry that the mesh does not hold.

#pragma once

#include "boundaryPatches.H"
#include "meshCache.H"
#include "rowSamples.H"
#include "solvedDirections.H"

namespace Foam::taylorGauss
{

//- Each list is empty where it does not apply
struct patchGeometry
{
    //- The mesh's own arrays
    const vector* areas = nullptr;
    const point* centres = nullptr;
    const label* cells = nullptr;

    //- Coupled patches: from each cell centre to the neighbour's
    vectorField offsets;

    //- AMI: the sum of each face's weights, or 0 if it is hardly covered
    scalarField coverage;

    //- Where two patches have the same faces, as an ACMI and its wall do: the
    //  part of each face's area that is this patch's
    scalarField shares;

    //- True for such a patch, even on a rank that has none of its faces
    bool isShared = false;

    //- True if, on any rank, the foot of some face is not its centre
    bool isSkewed = false;

    void setShares(const scalarField& parts)
    {
        shares = parts;
        isShared = true;
    }

    bool hasNeighbour(const label i) const
    {
        return offsets.size() && (coverage.empty() || coverage[i] > 0);
    }

    scalar share(const label i) const { return shares.empty() ? 1 : shares[i]; }
};

//- An axis cell's image
struct axisImage
{
    tensor halfTurn;

    //- From the axis to the cell's centre
    vector radius;
};

class meshGeometry
{
    const fvMesh& mesh_;
    const boundaryPatches patches_;
    const std::uint64_t version_;

    const point* cellCentres_;
    const scalar* volumes_;
    const label* owners_;
    const label* neighbours_;
    const vector* areas_;
    const point* faceCentres_;
    solvedDirections directions_;
    List<patchGeometry> geometry_;

    //- The time step that it is good for, if an ACMI scales with time
    label timeIndex_;
    bool changesWithTime_ = false;

    //- The patches of active baffles, and the areas that it is good for
    labelList baffles_;
    scalarList baffleAreas_;

    //- Collective
    bool isCurrent() const;

    void findNeighbours();
    void findSkewedPatches();

public:
    explicit meshGeometry(const fvMesh& mesh);

    //- Call this before using geometryCache: it empties that if the geometry
    //  has changed without the mesh saying so. Collective.
    static const meshGeometry& of(const fvMesh& mesh);

    const fvMesh& mesh() const { return mesh_; }
    const boundaryPatches& patches() const { return patches_; }

    //- Never 0, and never the same for two geometries
    std::uint64_t version() const { return version_; }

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

    const patchGeometry& patch(const label patchi) const
    {
        return geometry_[patchi];
    }

    //- An internal face, as its owner sees it
    faceSample innerFace(const label facei) const
    {
        const point& centre = cellCentre(owners_[facei]);
        return {
            cellCentre(neighbours_[facei]) - centre, areas_[facei],
            faceCentres_[facei] - centre};
    }

    //- A face that has a neighbour, as its own cell sees it
    faceSample coupledFace(const label patchi, const label i) const
    {
        const patchGeometry& faces = geometry_[patchi];
        return {
            faces.offsets[i], faces.areas[i],
            faces.centres[i] - cellCentre(faces.cells[i])};
    }

    //- Its share is 0 if it has no area to speak of
    boundaryFace face(label patchi, label i) const;

    //- For a slot that is not a face
    axisImage image(label slot) const;
};

} // namespace Foam::taylorGauss
