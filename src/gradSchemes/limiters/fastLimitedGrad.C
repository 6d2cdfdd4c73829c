// SPDX-License-Identifier: GPL-3.0-or-later

#include "fastLimitedGrad.H"

#include "boundaryGradient.H"

namespace Foam::taylorGauss
{

defineSchemeName(fastLimitedGrad);
const addLimiter<fastLimitedGrad> addFastLimited;

namespace
{

//- cellLimited takes its bounds from the patches as they are, where our samples
//  are mirrored, rescaled or turned. Empty if the two do not differ.
template<class Type>
List<Type> rawValues(
    const unlimitedGradient<Type>& gradient, const boundaryPatches& patches)
{
    List<Type> values;
    const auto overwrite =
        [&](const label slot, const Type* const first, const label count)
    {
        if (count && values.empty())
        {
            values = SubList<Type>(gradient.fetched(), patches.nSlots());
        }
        std::copy_n(first, count, values.begin() + (count ? slot : 0));
    };

    for (const fvPatchField<Type>& condition : gradient.field.boundaryField())
    {
        const label patchi = condition.patch().index();
        const patchPlacement where = gradient.placed().patches[patchi];
        if (where.at == valueAt::mirror)
        {
            overwrite(
                patches.slot(patchi), condition.cdata(), condition.size());
        }
        else if (
            condition.coupled() &&
            (!where.isCoupled() || patches.turnsFaceByFace(patchi) ||
             patches.kind(patchi) == patchKind::interface))
        {
            overwrite(
                patches.slot(patchi), condition.patchNeighbourField()().cdata(),
                condition.size());
        }
    }

    label slot = patches.nFaces();
    for (const axisCell& onAxis : patches.axisCells())
    {
        overwrite(slot++, &gradient.field[onAxis.cell], 1);
    }
    return values;
}

} // namespace

template<class Type>
void fastLimitedGrad<Type>::limit(
    unlimitedGradient<Type>& gradient, const limiterFunction& function) const
{
    const meshGeometry& geometry = meshGeometry::of(this->mesh());
    const List<Type> raw = rawValues(gradient, geometry.patches());
    gradient.limit(
        geometry,
        {function, componentsOf(raw.empty() ? gradient.fetched() : raw),
         toBoundaryFaces(geometry).cdata(), nullptr});

    // Stock schemes take every boundary value to sit at the foot
    const placement atFeet(gradient.placed().patches.size(), valueAt::foot);
    setBoundaryGradient(
        gradient.field, atFeet, geometry, gradient.result.ref());
}

} // namespace Foam::taylorGauss
