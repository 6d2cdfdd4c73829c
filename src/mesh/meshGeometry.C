// SPDX-License-Identifier: GPL-3.0-or-later

#include "meshGeometry.H"

#include "activeBaffles.H"
#include "coupledFaces.H"
#include "interfaces.H"
#include "oversetHoles.H"

#include "surfaceFields.H"
#include "volFields.H"

namespace Foam::taylorGauss
{

namespace
{

DynamicList<vector>
framesOf(const fvMesh& mesh, const boundaryPatches& boundary)
{
    DynamicList<vector> frames;
    for (const fvPatch& patch : mesh.boundary())
    {
        const patchKind kind = boundary.kind(patch.index());
        for (label i = 0; kind == patchKind::symmetry && i < patch.size(); ++i)
        {
            frames.append(normalised(patch.Sf()[i]));
        }
        if (kind == patchKind::cyclic && patch.size())
        {
            frames.append(rotationInto(patch, 0).x());
            frames.append(rotationInto(patch, 0).y());
        }
    }
    return frames;
}

} // namespace

meshGeometry::meshGeometry(
    const fvMesh& mesh, meshCache& cache, const meshGeometry* const before)
    : boundaryPatches(mesh, before),
      mesh_(mesh),
      cache_(cache),
      version_(before ? before->version_ + 1 : 1),
      motions_(mesh, before ? &before->motions_ : nullptr),
      toFaces_(nSlots(), Zero),
      timeIndex_(mesh.time().timeIndex()),
      changesWithTime_(shareInterfaceFaces(mesh, *this)),
      isOverset_(taylorGauss::isOverset(mesh)),
      holes_(oversetHoles(mesh)),
      frames_(framesOf(mesh, *this))
{
    cellCentres_ = mesh.cellCentres().cdata();
    volumes_ = mesh.cellVolumes().cdata();
    owners_ = mesh.owner().cdata();
    neighbours_ = mesh.neighbour().cdata();
    areas_ = mesh.Sf().cdata();
    faceCentres_ = mesh.Cf().cdata();
    for (boundarySlot& face : faces())
    {
        face.area = mesh.Sf().boundaryField()[face.patch][face.index];
        toFaces_[face.slot] =
            mesh.Cf().boundaryField()[face.patch][face.index] -
            cellCentre(face.cell);
    }
    for (axisCell& onAxis : axisCells)
    {
        const vector axis = onAxis.axis.vec(mesh.points());
        const vector toAxis =
            mesh.points()[onAxis.axis[0]] - cellCentre(onAxis.cell);
        onAxis.halfTurn = -reflectionIn(axis);
        slots[onAxis.slot].offset =
            2 * (toAxis - axis * ((axis & toAxis) / magSqr(axis)));
    }

    baffles_ = shareBaffleFaces(mesh, *this);
    baffleAreas_ = areasOf(mesh, baffles_);
    directions_ = solvedDirections(mesh);
    findNeighbours();
    findFeet();

    // The transforms of images are part of a stencil's topology. So a symmetry
    // plane or a cyclic that turns counts as a new topology.
    const auto isSame = [](const vector& a, const vector& b)
    { return mag(a - b) < max(scalar(1e-10), 10 * SMALL); };
    if (before && onAllRanks(
                      std::equal(
                          frames_.begin(), frames_.end(),
                          before->frames_.begin(), isSame)))
    {
        frames_ = before->frames_;
    }
    else if (before)
    {
        cache.clear();
    }
}

bool meshGeometry::isCurrent() const
{
    if (changesWithTime_ && timeIndex_ != mesh_.time().timeIndex())
    {
        return false;
    }
    return (baffles_.empty() && !isOverset_) ||
           onAllRanks(
               areasOf(mesh_, baffles_) == baffleAreas_ &&
               oversetHoles(mesh_) == holes_);
}

const meshGeometry& meshGeometry::of(const fvMesh& mesh)
{
    meshCache& cache = meshCache::of(mesh);
    if (meshCache::haveMoved(mesh) || !cache.geometry ||
        !cache.geometry->isCurrent())
    {
        cache.geometry =
            std::make_shared<meshGeometry>(mesh, cache, cache.geometry.get());
    }
    return *cache.geometry;
}

void meshGeometry::findNeighbours()
{
    // As the patches' delta(), but from today's centres: a geometry scheme can
    // move them after a processor patch has stored its neighbour's
    List<DynamicList<vector>> ours(mesh_.boundary().size());
    for (const fvPatch& patch : mesh_.boundary())
    {
        if (patch.coupled() && kind(patch.index()) == patchKind::interface)
        {
            findInterfaceNeighbours(patch, facesOf(patch.index()));
        }
        else if (patch.coupled())
        {
            ours[patch.index()] = vectorField(patch.Cf() - patch.Cn());
        }
    }

    const auto theirs = swapAcross<vector>(mesh_, ours);
    for (boundarySlot& face : faces())
    {
        if (ours[face.patch].size())
        {
            face.coverage = 1;
            face.offset =
                toFaces_[face.slot] -
                (rotationInto(mesh_.boundary()[face.patch], face.index) &
                 theirs[face.patch][face.index]);
        }
    }
}

void meshGeometry::findFeet()
{
    // A covered ACMI wall, or a shut baffle, keeps up to a millionth of its
    // area.
    constexpr scalar leastShare = 2e-6;

    // This is above the round-off of an orthogonal mesh, and below any error
    // that would show.
    const scalar leastSkew = 1000 * SMALL;

    // The longest slide, in units of the face's extent in that direction
    constexpr scalar mostSlide = 3;

    labelList isSkewed(label(patches.size()), label(0));
    for (boundarySlot& face : faces())
    {
        // A face that has collapsed, as on the axis of a wedge, has no normal.
        const vector& toFace = toFaces_[face.slot];
        const scalar swept = face.area & toFace;
        if (face.share < leastShare ||
            mag(swept) <= 100 * SMALL * face.share * volume(face.cell))
        {
            face.share = 0;
        }
        face.toFoot =
            face.share > 0 ? face.area * (swept / magSqr(face.area)) : toFace;
        face.slide = toFace - face.toFoot;
        const scalar slideSqr = magSqr(face.slide);
        isSkewed[face.patch] |= slideSqr > sqr(leastSkew) * magSqr(face.toFoot);

        // A slide of mere round-off can point where the face has no extent.
        if (kind(face.patch) == patchKind::ordinary &&
            slideSqr > SMALL * mag(face.area))
        {
            const labelList& corners = mesh_.faces()[face.meshFace];
            const point centre = cellCentre(face.cell) + toFace;
            face.hasFarFoot = std::all_of(
                corners.begin(), corners.end(),
                [&](const label pointi)
                {
                    return slideSqr >
                           mostSlide *
                               (face.slide & (centre - mesh_.points()[pointi]));
                });
        }
    }

    isSkewed.resize(nShared);
    sumOverRanks(isSkewed);
    forAll(isSkewed, patchi)
    {
        patches[patchi].isSkewed = isSkewed[patchi];
    }
}

} // namespace Foam::taylorGauss
