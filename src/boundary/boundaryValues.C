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

#define INSTANTIATE(Type)                                                      \
    template tmp<Field<Type>> neighbourValues(                                 \
        const fvPatchField<Type>&, const meshGeometry&);                       \
    template List<Type> boundaryValues(                                        \
        const volField<Type>&, const placement&, const meshGeometry&);
FOR_EACH_FIELD_TYPE(INSTANTIATE)
#undef INSTANTIATE

} // namespace Foam::taylorGauss
