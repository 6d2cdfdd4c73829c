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
    return (... || (isA<Conditions<Type>>(condition) != nullptr));
}

//- These fixedValue conditions copy the cell's value. Their classes are not in
//  libfiniteVolume, and derived ones have names such as atmOmegaWallFunction.
bool isCellValueWallFunction(const word& type)
{
    return type.find("psilonWallFunction") != word::npos ||
           type.find("megaWallFunction") != word::npos;
}

template<class Type>
location locationByClass(const fvPatchField<Type>& condition)
{
    if (isAnyOf<symmetryFvPatchField, symmetryPlaneFvPatchField>(condition))
    {
        return location::mirror;
    }
    if (isAnyOf<wedgeFvPatchField>(condition))
    {
        return location::wedge;
    }
    if (isAnyOf<mixedFvPatchField, partialSlipFvPatchField>(condition))
    {
        return location::between;
    }

    // The transform conditions left are slip, fixedNormalSlip, directionMixed
    const bool followsCell = isAnyOf<
        zeroGradientFvPatchField, fixedGradientFvPatchField,
        extrapolatedCalculatedFvPatchField, transformFvPatchField>(condition);

    return followsCell || isCellValueWallFunction(condition.type())
               ? location::foot
               : location::centre;
}

template<class Type>
location locationOf(const fvPatchField<Type>& condition)
{
    if (condition.coupled())
    {
        // An overset condition is coupled but its patch is not
        if (!condition.patch().coupled())
        {
            return location::foot;
        }
        return isAnyOf<jumpCyclicFvPatchField>(condition) ? location::jumped
                                                          : location::across;
    }

    // Remembered, because the casts would cost a small mesh a tenth of a call
    static std::unordered_map<std::type_index, location> known;
    const auto [entry, isNew] = known.try_emplace(typeid(condition));
    if (isNew)
    {
        entry->second = locationByClass(condition);
    }
    return entry->second;
}

} // namespace

template<class Type>
List<patchRole> rolesOf(
    const volField<Type>& field,
    const placement boundary,
    const labelUList& excludedPatches)
{
    List<patchRole> roles(field.boundaryField().size());
    forAll(roles, patchi)
    {
        const fvPatchField<Type>& condition = field.boundaryField()[patchi];
        location where = locationOf(condition);

        const bool isPlaceable = where == location::centre ||
                                 where == location::foot ||
                                 where == location::between;
        if (isPlaceable && boundary != placement::automatic)
        {
            where = boundary == placement::centre ? location::centre
                                                  : location::foot;
        }

        // In a serial run inside a processor folder, these hold the values of
        // cells that are not there
        const bool isCutOff = !condition.patch().coupled() &&
                              isA<coupledFvPatch>(condition.patch());

        roles[patchi] = {where, isCutOff};
    }

    for (const label patchi : excludedPatches)
    {
        roles[patchi].excluded = true;
    }
    return roles;
}

template<class Type>
const scalarField& valueFractionOf(const fvPatchField<Type>& condition)
{
    const auto* mixed = isA<mixedFvPatchField<Type>>(condition);
    return mixed ? mixed->valueFraction()
                 : refCast<const partialSlipFvPatchField<Type>>(condition)
                       .valueFraction();
}

template List<patchRole>
rolesOf(const volScalarField&, placement, const labelUList&);
template List<patchRole>
rolesOf(const volVectorField&, placement, const labelUList&);
template const scalarField& valueFractionOf(const fvPatchScalarField&);
template const scalarField& valueFractionOf(const fvPatchVectorField&);

} // namespace Foam::taylorGauss
