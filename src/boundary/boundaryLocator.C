// SPDX-License-Identifier: GPL-3.0-or-later

#include "boundaryLocator.H"

#include "wedgePolyPatch.H"

namespace Foam::taylorGauss
{

namespace
{

//- A wedge turns values by its mean normal, which the rounding of mesh points
//  tilts against each face's own. Beside the axis that costs six digits, so
//  take the distance from the same turn if the axis runs through the origin.
scalar hoopDistance(
    const wedgePolyPatch& wedge, const point& centre, const scalar toFoot)
{
    const scalar turned =
        mag(((wedge.faceT() & centre) - centre) & wedge.centreNormal());
    return mag(turned - toFoot) < 1e-4 * toFoot ? turned : toFoot;
}

} // namespace

boundaryFace wallFaceOf(
    const meshGeometry& geometry, const label patchi, const label patchFacei)
{
    // A fully covered ACMI wall keeps a sliver of area, and any value
    constexpr scalar leastShare = 1e-6;

    const fvMesh& mesh = geometry.mesh();
    const label facei = mesh.boundaryMesh()[patchi].start() + patchFacei;
    const label celli = mesh.faceOwner()[facei];
    const vector& area = mesh.faceAreas()[facei];
    const vector toFace = mesh.faceCentres()[facei] - mesh.cellCentres()[celli];

    const scalarField& shares = geometry.patch(patchi).shares;
    const scalar share = shares.empty() ? 1 : shares[patchFacei];

    // A face that has collapsed, as on the axis of a wedge, has no normal
    const scalar swept = area & toFace;
    const bool isCollapsed =
        mag(swept) <= 100 * SMALL * share * mag(mesh.cellVolumes()[celli]);
    if (share < leastShare || isCollapsed)
    {
        return {toFace, Zero, 0};
    }

    const vector toFoot = area * (swept / magSqr(area));
    return {toFoot, toFace - toFoot, share};
}

boundaryLocator::boundaryLocator(
    const meshGeometry& geometry,
    const UList<patchRole>& roles,
    const UList<scalar>& fractions)
    : geometry_(geometry),
      roles_(roles),
      fractions_(fractions),
      centres_(geometry.mesh().cellCentres().cdata()),
      faceCentres_(geometry.mesh().faceCentres().cdata()),
      areas_(geometry.mesh().faceAreas().cdata())
{
}

scalar boundaryLocator::fixedPart(const label patchi, const label slot) const
{
    const location where = roles_[patchi].where;
    if (where == location::between)
    {
        return fractions_[slot];
    }
    return where == location::centre ? 1 : 0;
}

void boundaryLocator::appendWall(
    const boundaryFace& wall,
    const label patchi,
    const label slot,
    const label owner,
    const vector& toOwner,
    rowSamples& row) const
{
    const scalar f = fixedPart(patchi, slot);
    const vector foot = toOwner + wall.toFoot;
    const vector offset = foot + f * wall.slide;

    if (f != 1)
    {
        row.slopes.append(
            {row.samples.size(), owner, foot + wall.slide, wall.toFoot, f});
    }
    row.append({{offset, Zero, offset}, wall.share, roles_[patchi].excluded});
}

void boundaryLocator::appendOwnFace(
    const label facei, const label slot, rowSamples& row) const
{
    const polyBoundaryMesh& patches = geometry_.mesh().boundaryMesh();
    const label patchi = patches.whichPatch(facei);
    const label i = patches[patchi].whichFace(facei);
    const patchRole role = roles_[patchi];
    const patchGeometry& patch = geometry_.patch(patchi);

    const boundaryFace wall = wallFaceOf(geometry_, patchi, i);
    const vector toFace = wall.toFoot + wall.slide;
    if (wall.share == 0 || (role.isCoupled() && !patch.hasNeighbour(i)))
    {
        row.append({{toFace, Zero, toFace}, 0, false});
        return;
    }

    // The whole face: the share scales the weight, whether that has area or not
    const vector area = areas_[facei] / wall.share;

    if (role.isCoupled())
    {
        row.append({{patch.offsets[i], area, toFace}, wall.share, false});
    }
    else if (role.where == location::mirror)
    {
        row.append(
            {{2 * wall.toFoot, area, wall.toFoot}, wall.share, role.excluded});
    }
    else if (role.where == location::wedge)
    {
        // Left as they are, the hoop term would leak into the radial one
        const auto& wedge = refCast<const wedgePolyPatch>(patches[patchi]);
        const vector hoop =
            wedge.centreNormal() * sign(wedge.centreNormal() & area);
        const vector offset =
            hoop * hoopDistance(
                       wedge, centres_[wedge.faceCells()[i]], mag(wall.toFoot));
        row.append(
            {{offset, hoop * mag(area), offset}, wall.share, role.excluded});
    }
    else
    {
        appendWall(wall, patchi, slot, -1, Zero, row);
        row.samples.last().area = area;
    }
}

} // namespace Foam::taylorGauss
