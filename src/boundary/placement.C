// SPDX-License-Identifier: GPL-3.0-or-later

#include "placement.H"

#include "extrapolatedCalculatedFvPatchField.H"
#include "fixedGradientFvPatchField.H"
#include "fixedValueFvPatchField.H"
#include "jumpCyclicFvPatchField.H"
#include "mixedFvPatchField.H"
#include "partialSlipFvPatchField.H"
#include "symmetryFvPatchField.H"
#include "symmetryPlaneFvPatchField.H"
#include "wedgeFvPatchField.H"
#include "zeroGradientFvPatchField.H"

#include <typeindex>
#include <unordered_map>

namespace Foam::taylorGauss
{

namespace
{

template<template<class> class... Conditions, class Type>
bool isAnyOf(const fvPatchField<Type>& condition)
{
    return (... || bool(isA<Conditions<Type>>(condition)));
}

//- These fixedValue conditions copy the cell's value. Their classes are not in
//  libfiniteVolume, and derived ones have names such as atmOmegaWallFunction.
bool isCellValueWallFunction(const word& type)
{
    return type.find("psilonWallFunction") != word::npos ||
           type.find("megaWallFunction") != word::npos;
}

template<class Type>
valueAt placeByClass(const fvPatchField<Type>& condition)
{
    if (isAnyOf<symmetryFvPatchField, symmetryPlaneFvPatchField>(condition))
    {
        return valueAt::mirror;
    }
    if (isAnyOf<wedgeFvPatchField>(condition))
    {
        return valueAt::wedge;
    }
    if (isAnyOf<mixedFvPatchField, partialSlipFvPatchField>(condition))
    {
        return valueAt::fraction;
    }

    // The transform conditions left are slip, fixedNormalSlip, directionMixed
    const bool followsCell = isAnyOf<
        zeroGradientFvPatchField, fixedGradientFvPatchField,
        extrapolatedCalculatedFvPatchField, transformFvPatchField>(condition);

    return followsCell || isCellValueWallFunction(condition.type())
               ? valueAt::foot
               : valueAt::centre;
}

template<class Type>
valueAt placeOf(const fvPatchField<Type>& condition)
{
    if (condition.coupled())
    {
        // An overset condition is coupled but its patch is not
        if (!condition.patch().coupled())
        {
            return valueAt::foot;
        }
        return isAnyOf<jumpCyclicFvPatchField>(condition) ? valueAt::jump
                                                          : valueAt::neighbour;
    }

    // Remembered, because the casts would cost a small mesh a tenth of a call
    static std::unordered_map<std::type_index, valueAt> known;
    const auto [entry, isNew] = known.try_emplace(typeid(condition));
    if (isNew)
    {
        entry->second = placeByClass(condition);
    }
    return entry->second;
}

template<class Type>
const scalarField& valueFractionOf(const fvPatchField<Type>& condition)
{
    const auto* mixed =
        dynamic_cast<const mixedFvPatchField<Type>*>(&condition);
    return mixed ? mixed->valueFraction()
                 : refCast<const partialSlipFvPatchField<Type>>(condition)
                       .valueFraction();
}

} // namespace

template<class Type>
placement::placement(
    const volField<Type>& field,
    const meshGeometry& geometry,
    const boundaryOption option,
    const labelUList& excludedPatches)
    : patches(field.boundaryField().size())
{
    forAll(patches, patchi)
    {
        const fvPatchField<Type>& condition = field.boundaryField()[patchi];
        valueAt at = placeOf(condition);

        const bool isMovable = at == valueAt::centre || at == valueAt::foot ||
                               at == valueAt::fraction;
        if (isMovable && option != boundaryOption::automatic)
        {
            at = option == boundaryOption::centre ? valueAt::centre
                                                  : valueAt::foot;
        }
        if (at == valueAt::fraction)
        {
            fractions.resize(geometry.patches().nSlots(), scalar(1));
            const scalarField& own = valueFractionOf(condition);
            std::copy(
                own.begin(), own.end(),
                fractions.begin() + geometry.patches().slot(patchi));
        }

        // A patch that is cut off holds the values of cells that are not there
        const patchKind kind = geometry.patches().kind(patchi);
        const bool isCutOff =
            kind == patchKind::cutOff ||
            (kind == patchKind::interface && !condition.patch().coupled());
        patches[patchi] = {at, isCutOff};
    }

    for (const label patchi : excludedPatches)
    {
        patches[patchi].excluded = true;
    }
}

#define INSTANTIATE(Type)                                                      \
    template placement::placement(                                             \
        const volField<Type>&, const meshGeometry&, boundaryOption,            \
        const labelUList&);
FOR_EACH_FIELD_TYPE(INSTANTIATE)
#undef INSTANTIATE

} // namespace Foam::taylorGauss
