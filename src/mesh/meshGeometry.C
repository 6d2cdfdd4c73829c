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

DynamicList<vector> framesOf(const fvMesh& mesh, const boundaryPatches& patches)
{
    DynamicList<vector> frames;
    for (const fvPatch& patch : mesh.boundary())
    {
        const patchKind kind = patches.kind(patch.index());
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
    : mesh_(mesh),
      cache_(cache),
      patches_(before ? before->patches_ : boundaryPatches(mesh)),
      version_(before ? before->version_ + 1 : 1),
      motions_(mesh, before ? &before->motions_ : nullptr),
      geometry_(mesh.boundary().size()),
      toFaces_(patches_.nSlots(), Zero),
      timeIndex_(mesh.time().timeIndex()),
      isOverset_(taylorGauss::isOverset(mesh)),
      holes_(oversetHoles(mesh)),
      frames_(framesOf(mesh, patches_))
{
    changesWithTime_ = shareInterfaceFaces(mesh, geometry_);

    cellCentres_ = mesh.cellCentres().cdata();
    volumes_ = mesh.cellVolumes().cdata();
    owners_ = mesh.owner().cdata();
    neighbours_ = mesh.neighbour().cdata();
    areas_ = mesh.Sf().cdata();
    faceCentres_ = mesh.Cf().cdata();
    for (const fvPatch& patch : mesh.boundary())
    {
        patchGeometry& geometry = geometry_[patch.index()];
        geometry.areas = patch.Sf().cdata();
        geometry.centres = patch.Cf().cdata();
        geometry.cells = patch.faceCells().cdata();
        forAll(patch, i)
        {
            toFaces_[patches_.slot(patch.index(), i)] =
                geometry.centres[i] - cellCentre(geometry.cells[i]);
        }
    }

    baffles_ = shareBaffleFaces(mesh, patches_, geometry_);
    baffleAreas_ = areasOf(mesh, baffles_);
    directions_ = solvedDirections(mesh);
    findNeighbours();
    findSkewedPatches();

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
    List<DynamicList<vector>> ours(patches_.size());
    for (const fvPatch& patch : mesh_.boundary())
    {
        if (!patch.coupled())
        {
            continue;
        }
        if (patches_.kind(patch.index()) == patchKind::interface)
        {
            findInterfaceNeighbours(patch, geometry_[patch.index()]);
        }
        else
        {
            ours[patch.index()] = vectorField(patch.Cf() - patch.Cn());
        }
    }

    const auto theirs = swapAcross<vector>(mesh_, ours);
    forAll(ours, patchi)
    {
        if (ours[patchi].size())
        {
            vectorField& offsets = geometry_[patchi].offsets;
            offsets = ours[patchi];
            forAll(offsets, i)
            {
                offsets[i] -= rotationInto(mesh_.boundary()[patchi], i) &
                              theirs[patchi][i];
            }
        }
    }
}

void meshGeometry::findSkewedPatches()
{
    // Above the round-off of an orthogonal mesh, below any error that would
    // show
    const scalar tolerance = 1000 * SMALL;

    labelList isSkewed(patches_.nShared(), label(0));
    forAll(isSkewed, patchi)
    {
        for (label i = 0, n = mesh_.boundary()[patchi].size();
             i < n && !isSkewed[patchi]; ++i)
        {
            const boundaryFace f = face(patchi, i);
            isSkewed[patchi] =
                magSqr(f.slide) > sqr(tolerance) * magSqr(f.toFoot);
        }
    }
    sumOverRanks(isSkewed);
    forAll(isSkewed, patchi)
    {
        geometry_[patchi].isSkewed = isSkewed[patchi];
    }
}

boundaryFace meshGeometry::face(const label patchi, const label i) const
{
    // A covered ACMI wall, or a shut baffle, keeps up to a millionth of its
    // area
    constexpr scalar leastShare = 2e-6;

    const patchGeometry& patch = geometry_[patchi];
    const vector& area = patch.areas[i];
    const vector& toFace = toFaces_[patches_.slot(patchi, i)];
    const scalar share = patch.share(i);

    // A face that has collapsed, as on the axis of a wedge, has no normal
    const scalar swept = area & toFace;
    const bool isCollapsed =
        mag(swept) <= 100 * SMALL * share * volume(patch.cells[i]);
    if (share < leastShare || isCollapsed)
    {
        return {toFace, Zero, 0};
    }

    const vector toFoot = area * (swept / magSqr(area));
    return {toFoot, toFace - toFoot, share};
}

axisImage meshGeometry::image(const label slot) const
{
    const axisCell& onAxis = patches_.axisCells()[slot - patches_.nFaces()];
    const point& start = mesh_.points()[onAxis.start];
    const vector axis = mesh_.points()[onAxis.end] - start;
    const vector toCell = cellCentre(onAxis.cell) - start;
    return {
        -reflectionIn(axis), toCell - axis * ((axis & toCell) / magSqr(axis))};
}

} // namespace Foam::taylorGauss
