// SPDX-License-Identifier: GPL-3.0-or-later
//
// Says where the sample across a boundary face sits, for one placement.

#include "placement.H"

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

sample placement::sampleIn(
    const boundaryFace& face,
    const label patchi,
    const label slot,
    const vector& toOwner) const
{
    const vector offset = toOwner + face.toFoot +
                          fraction(patchi, slot) * slide(patchi, slot, face);
    return {{offset, Zero, offset}, face.share, patches[patchi].excluded};
}

sample
placement::sampleAcross(const boundarySlot& face, const bool isAtCentre) const
{
    if (face.patch < 0)
    {
        return {{face.offset, Zero, face.offset}, 0, false};
    }
    const patchPlacement where = patches[face.patch];
    sample result{{face.toFace(), Zero, face.toFace()}, 0, false};
    if (face.share == 0 || (where.isCoupled() && !face.hasNeighbour()))
    {
        return result;
    }

    // The area is that of the whole face, since the share scales the weight.
    result.area = face.area * (1 / face.share);
    result.share = face.share;
    result.excluded = where.excluded;
    if (where.isCoupled())
    {
        result.offset = face.offset;
    }
    else if (where.at == valueAt::mirror)
    {
        result.offset = 2 * face.toFoot;
        result.toFace = face.toFoot;
    }
    else if (where.at == valueAt::wedge)
    {
        // Left as they are, the hoop term would leak into the radial one.
        const auto& wedge = refCast<const wedgePolyPatch>(
            polyPatches(geometry.mesh())[face.patch]);
        const vector hoop =
            wedge.centreNormal() * sign(wedge.centreNormal() & face.area);
        result.area = hoop * mag(result.area);
        result.offset = result.toFace =
            hoop * hoopDistance(
                       wedge, geometry.cellCentre(face.cell), mag(face.toFoot));
    }
    else if (!isAtCentre)
    {
        result.offset = result.toFace =
            sampleIn(face, face.patch, face.slot, Zero).offset;
    }
    return result;
}

} // namespace Foam::taylorGauss
