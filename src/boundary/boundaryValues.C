// SPDX-License-Identifier: GPL-3.0-or-later

#include "boundaryValues.H"

#include "coupledFaces.H"
#include "forkBoundary.H"

namespace Foam::taylorGauss
{

template<class Type>
tmp<Field<Type>> neighbourValues(
    const fvPatchField<Type>& condition, const meshGeometry& geometry)
{
    const fvPatch& patch = condition.patch();
    const patchFacts& facts = geometry.patches[patch.index()];

    // An AMI may lend its own cached values, which ptr() then copies.
    tmp<Field<Type>> values(condition.patchNeighbourField().ptr());
    if (facts.cyclicSides.first < 0 && isA<cyclicPolyPatch>(polyOf(patch)) &&
        facts.kind == patchKind::cyclic)
    {
        // OpenFOAM has turned them all by the rotation of the first face.
        forAll(condition, i)
        {
            values.ref()[i] = transform(
                rotationInto(patch, i) & rotationInto(patch, 0).T(),
                values()[i]);
        }
    }
    if (facts.kind == patchKind::interface)
    {
        // An AMI's weights need not add up to 1, but its jump is added in full.
        const Field<Type> jump = interfaceJump(condition);
        for (const boundarySlot& face : geometry.facesOf(patch.index()))
        {
            const Type added = jump.empty() ? Type(Zero) : jump[face.index];
            Type& value = values.ref()[face.index];
            value = face.hasNeighbour()
                        ? Type((value - added) / face.coverage + added)
                        : Type(Zero);
        }
    }
    return values;
}

//- The patches' values by slot, given those across the coupled patches. An axis
//  cell's image has the cell's own.
template<class Type, class Across>
static List<Type> bySlot(
    const volField<Type>& field,
    const meshGeometry& geometry,
    const Across& across)
{
    List<Type> values(geometry.nSlots());
    Type* next = values.data();
    for (const fvPatchField<Type>& condition : field.boundaryField())
    {
        const tmp<Field<Type>> given = condition.coupled()
                                           ? across(condition)
                                           : tmp<Field<Type>>(condition);
        next = std::copy(given().begin(), given().end(), next);
    }
    for (const axisCell& onAxis : geometry.axisCells)
    {
        *next++ = field[onAxis.cell];
    }
    *next = Zero;
    return values;
}

template<class Type>
List<Type> boundaryValues(const volField<Type>& field, const placement& placed)
{
    const meshGeometry& geometry = placed.geometry;
    List<Type> values = bySlot(
        field, geometry,
        [&](const fvPatchField<Type>& condition)
        {
            return placed.patches[condition.patch().index()].isCoupled()
                       ? neighbourValues(condition, geometry)
                       : tmp<Field<Type>>(condition);
        });

    // An image comes from the patch's value and not by reflection, so that a
    // component of a vector keeps the vector's parity.
    forAll(placed.patches, patchi)
    {
        if (placed.patches[patchi].at == valueAt::mirror)
        {
            for (const boundarySlot& face : geometry.facesOf(patchi))
            {
                values[face.slot] = 2 * values[face.slot] - field[face.cell];
            }
        }
    }
    for (const axisCell& onAxis : geometry.axisCells)
    {
        values[onAxis.slot] = transform(onAxis.halfTurn, field[onAxis.cell]);
    }
    return values;
}

template<class Type>
List<Type>
stockBoundaryValues(const volField<Type>& field, const meshGeometry& geometry)
{
    return bySlot(
        field, geometry, [](const fvPatchField<Type>& condition)
        { return condition.patchNeighbourField(); });
}

faceSource sourceOf(const placement& placed, const boundarySlot& face)
{
    const valueAt at = placed.patches[face.patch].at;
    if (at == valueAt::mirror)
    {
        return {2, -1, false};
    }
    return placed.geometry.kind(face.patch) == patchKind::interface &&
                   face.hasNeighbour()
               ? faceSource{1 / face.coverage, 0, false}
               : faceSource{1, 0, at == valueAt::neighbour};
}

template<class Type>
vectorField boundsForLimiter(
    const volField<Type>& field, const placement& placed, UList<Type>& values)
{
    vectorField toChecks(placed.geometry.toFaces());
    forAll(placed.patches, patchi)
    {
        const patchFacts& patch = placed.geometry.patches[patchi];
        const patchPlacement where = placed.patches[patchi];
        if (!where.excluded && !patch.isShared &&
            patch.kind != patchKind::interface &&
            (where.at == valueAt::centre || where.isCoupled()))
        {
            continue;
        }
        for (const boundarySlot& face : placed.geometry.facesOf(patchi))
        {
            const bool hasValue = !where.excluded && face.share > 0 &&
                                  (!where.isCoupled() || face.hasNeighbour());

            // A wedge's images are those of the whole row, its own cell too.
            if (!hasValue || where.at == valueAt::wedge)
            {
                values[face.slot] = field[face.cell];
            }

            // A value is checked where it sits. A directional one sits in no
            // one place.
            if (!hasValue || where.couplesComponents())
            {
                toChecks[face.slot] = Zero;
            }
            else if (where.isInFace() && !placed.isCentred(face.slot))
            {
                toChecks[face.slot] =
                    placed.sampleIn(face, patchi, face.slot, Zero).offset;
            }
        }
    }
    return toChecks;
}

INSTANTIATE_WHOLE(boundsForLimiter);
INSTANTIATE_ALL(neighbourValues);
INSTANTIATE_ALL(stockBoundaryValues);
INSTANTIATE_ALL(boundaryValues);

} // namespace Foam::taylorGauss
