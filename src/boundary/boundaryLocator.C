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

void boundaryLocator::appendFace(
    const boundaryFace& face,
    const label patchi,
    const label slot,
    const label owner,
    const vector& toOwner,
    rowSamples& row) const
{
    const scalar f = placed.fraction(patchi, slot);
    const vector foot = toOwner + face.toFoot;
    const vector& slide = placed.slide(patchi, slot, face);
    const vector offset = foot + f * slide;

    if (f != 1)
    {
        row.slopes.append(
            {row.samples.size(), owner, foot + slide, face.toFoot, f});
    }
    row.append(
        {{offset, Zero, offset}, face.share, placed.patches[patchi].excluded});
}

void boundaryLocator::appendOwnFace(const label slot, rowSamples& row) const
{
    if (!geometry.patches().isFace(slot))
    {
        const vector offset = -2 * geometry.image(slot).radius;
        row.axisImage = row.samples.size();
        row.append({{offset, Zero, offset}, 0, false});
        return;
    }

    const auto [patchi, i] = geometry.patches().faceIn(slot);
    const patchPlacement where = placed.patches[patchi];
    const patchGeometry& patch = geometry.patch(patchi);

    const boundaryFace face = geometry.face(patchi, i);
    const vector toFace = face.toFoot + face.slide;
    if (face.share == 0 || (where.isCoupled() && !patch.hasNeighbour(i)))
    {
        row.append({{toFace, Zero, toFace}, 0, false});
        return;
    }

    // The whole face: the share scales the weight, whether that has area or not
    const vector area = patch.areas[i] * (1 / face.share);

    if (where.isCoupled())
    {
        row.append({{patch.offsets[i], area, toFace}, face.share, false});
    }
    else if (where.at == valueAt::mirror)
    {
        row.append(
            {{2 * face.toFoot, area, face.toFoot}, face.share, where.excluded});
    }
    else if (where.at == valueAt::wedge)
    {
        // Left as they are, the hoop term would leak into the radial one
        const auto& wedge =
            refCast<const wedgePolyPatch>(polyPatches(geometry.mesh())[patchi]);
        const vector hoop =
            wedge.centreNormal() * sign(wedge.centreNormal() & area);
        const vector offset =
            hoop *
            hoopDistance(
                wedge, geometry.cellCentre(patch.cells[i]), mag(face.toFoot));
        row.append(
            {{offset, hoop * mag(area), offset}, face.share, where.excluded});
    }
    else if (centred && (*centred)[slot])
    {
        row.append({{toFace, area, toFace}, face.share, where.excluded});
    }
    else
    {
        appendFace(face, patchi, slot, -1, Zero, row);
        row.samples.last().area = area;
    }
}

} // namespace Foam::taylorGauss
