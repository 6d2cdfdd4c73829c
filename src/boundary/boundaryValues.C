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
    const label patchi = condition.patch().index();
    tmp<Field<Type>> values = condition.patchNeighbourField();
    if (geometry.patches().turnsFaceByFace(patchi) &&
        isA<cyclicPolyPatch>(polyOf(condition.patch())))
    {
        // OpenFOAM has turned them all by the rotation of the first face
        forAll(condition, i)
        {
            values.ref()[i] = transform(
                rotationInto(condition.patch(), i) &
                    rotationInto(condition.patch(), 0).T(),
                values()[i]);
        }
    }
    if (geometry.patches().kind(patchi) != patchKind::interface)
    {
        return values;
    }

    // An AMI's weights need not add up to 1, but its jump is added in full
    const Field<Type> jump = interfaceJump(condition);
    const scalarField& coverage = geometry.patch(patchi).coverage;
    tmp<Field<Type>> scaled(new Field<Type>(coverage.size(), Zero));
    forAll(coverage, i)
    {
        if (coverage[i] > 0)
        {
            const Type added = jump.empty() ? Type(Zero) : jump[i];
            scaled.ref()[i] = (values()[i] - added) / coverage[i] + added;
        }
    }
    return scaled;
}

template<class Type>
List<Type> boundaryValues(
    const volField<Type>& field,
    const placement& placed,
    const meshGeometry& geometry)
{
    List<Type> values(geometry.patches().nSlots());
    Type* next = values.data();

    forAll(placed.patches, patchi)
    {
        const fvPatchField<Type>& condition = field.boundaryField()[patchi];
        if (placed.patches[patchi].isCoupled())
        {
            const tmp<Field<Type>> across =
                neighbourValues(condition, geometry);
            next = std::copy(across().begin(), across().end(), next);
        }
        else if (placed.patches[patchi].at == valueAt::mirror)
        {
            // From the patch's value, not by reflection, so that a component of
            // a vector keeps the vector's parity
            const label* const cells = geometry.patch(patchi).cells;
            forAll(condition, i)
            {
                *next++ = 2 * condition[i] - field[cells[i]];
            }
        }
        else
        {
            next = std::copy(condition.begin(), condition.end(), next);
        }
    }
    for (const axisCell& onAxis : geometry.patches().axisCells())
    {
        *next = transform(
            geometry.image(label(next - values.data())).halfTurn,
            field[onAxis.cell]);
        ++next;
    }
    *next = Zero;
    return values;
}

template<class Type>
List<Type>
stockBoundaryValues(const volField<Type>& field, const meshGeometry& geometry)
{
    List<Type> values(geometry.patches().nSlots());
    Type* next = values.data();
    for (const fvPatchField<Type>& condition : field.boundaryField())
    {
        const tmp<Field<Type>> given = condition.coupled()
                                           ? condition.patchNeighbourField()
                                           : tmp<Field<Type>>(condition);
        next = std::copy(given().begin(), given().end(), next);
    }
    for (const axisCell& onAxis : geometry.patches().axisCells())
    {
        *next++ = field[onAxis.cell];
    }
    *next = Zero;
    return values;
}

faceSource sourceOf(
    const placement& placed, const meshGeometry& geometry, const patchFace face)
{
    const valueAt at = placed.patches[face.patch].at;
    const scalarField& coverage = geometry.patch(face.patch).coverage;
    if (at == valueAt::mirror)
    {
        return {2, -1, false};
    }
    return coverage.size() ? faceSource{1 / coverage[face.index], 0, false}
                           : faceSource{1, 0, at == valueAt::neighbour};
}

template<class Type>
boundaryChecks<Type>::boundaryChecks(
    const volField<Type>& field,
    const placement& placed,
    const meshGeometry& geometry,
    const farFeet& centred,
    const UList<Type>& values)
    : bounds(SubList<Type>(values, geometry.patches().nSlots())),
      toChecks(geometry.toFaces())
{
    for (const fvPatchField<Type>& condition : field.boundaryField())
    {
        const label patchi = condition.patch().index();
        const patchGeometry& patch = geometry.patch(patchi);
        const patchPlacement where = placed.patches[patchi];
        const bool isAsGiven =
            !where.excluded && !patch.isShared && patch.coverage.empty() &&
            (where.at == valueAt::centre || where.isCoupled());
        for (label i = 0; !isAsGiven && i < condition.size(); ++i)
        {
            const label slot = geometry.patches().slot(patchi, i);
            const boundaryFace face = geometry.face(patchi, i);
            const bool hasValue = !where.excluded && face.share > 0 &&
                                  (!where.isCoupled() || patch.hasNeighbour(i));

            // A wedge's images are those of the whole row, its own cell too
            if (!hasValue || where.at == valueAt::wedge)
            {
                bounds[slot] = field[patch.cells[i]];
            }

            // A value is checked where it sits. A directional one sits in no
            // one place.
            if (!hasValue || where.couplesComponents())
            {
                toChecks[slot] = Zero;
            }
            else if (where.isInFace() && !centred[slot])
            {
                toChecks[slot] =
                    face.toFoot + placed.fraction(patchi, slot) *
                                      placed.slide(patchi, slot, face);
            }
        }
    }
}

template struct boundaryChecks<scalar>;
template struct boundaryChecks<vector>;
INSTANTIATE_ALL(neighbourValues);
INSTANTIATE_ALL(stockBoundaryValues);
INSTANTIATE_ALL(boundaryValues);

} // namespace Foam::taylorGauss
