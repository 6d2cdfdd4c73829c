// SPDX-License-Identifier: GPL-3.0-or-later

#include "conditions.H"

#include "advectiveFvPatchField.H"
#include "directionMixedFvPatchField.H"
#include "fixedGradientFvPatchField.H"
#include "fixedNormalSlipFvPatchField.H"
#include "fixedValueFvPatchField.H"
#include "forkBoundary.H"
#include "jumpCyclicFvPatchField.H"
#include "partialSlipFvPatchField.H"
#include "symmetryFvPatchField.H"
#include "symmetryPlaneFvPatchField.H"
#include "wedgeFvPatchField.H"
#include "zeroGradientFvPatchField.H"

#include <optional>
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

//- These do not behave like their base classes. Many are not in
//  libfiniteVolume, so they go by a part of their name, which also finds
//  atmOmegaWallFunction.
std::optional<conditionKind> kindByName(const word& type)
{
    using kind = conditionKind;
    for (const auto& [part, result] :
         std::initializer_list<std::pair<const char*, kind>>{
             {"psilonWallFunction", kind::followsCell},
             {"megaWallFunction", kind::followsCell},
             {"fixedMean", kind::followsCell},
             {"lowRateOutletVelocity", kind::followsCell},
             {"fixedShearStress", kind::followsCell},
             {"interfaceCompression", kind::followsCell},
             {"outletPhaseMeanVelocity", kind::followsCell},
             {"fluxCorrectedVelocity", kind::slip},
             {"ParSlipVelocity", kind::slip},
             {"CoupledMixed", kind::coupledMixed},
             {"CoupledBaffleMixed", kind::coupledMixed}})
    {
        if (type.find(part) != word::npos)
        {
            return result;
        }
    }

    if (type == "variableHeightFlowRate")
    {
        return kind::followsCell;
    }
    if (type == "mappedMixed" || type == "compressible::thermalBaffle" ||
        type == "coupledTemperature")
    {
        return kind::coupledMixed;
    }
    if (type == "fixedEnergy" || type == "mixedEnergy")
    {
        return kind::energy;
    }
    return std::nullopt;
}

template<class Type>
conditionKind kindByClass(const fvPatchField<Type>& condition)
{
    if (isAnyOf<symmetryFvPatchField, symmetryPlaneFvPatchField>(condition))
    {
        return conditionKind::symmetry;
    }
    if (isAnyOf<wedgeFvPatchField>(condition))
    {
        return conditionKind::wedge;
    }
    if (isAnyOf<advectiveFvPatchField>(condition))
    {
        return conditionKind::advective;
    }
    if (isAnyOf<mixedFvPatchField>(condition))
    {
        return conditionKind::mixed;
    }
    if (isAnyOf<partialSlipFvPatchField>(condition))
    {
        return conditionKind::partialSlip;
    }
    if (isAnyOf<directionMixedFvPatchField, fixedNormalSlipFvPatchField>(
            condition))
    {
        return std::is_same_v<Type, vector> ? conditionKind::directional
                                            : conditionKind::followsCell;
    }
    if (isAnyOf<transformFvPatchField>(condition))
    {
        return conditionKind::slip;
    }
    if (isAnyOf<zeroGradientFvPatchField, fixedGradientFvPatchField>(condition))
    {
        return conditionKind::followsCell;
    }
    return isAnyOf<fixedValueFvPatchField>(condition) ? conditionKind::fixed
                                                      : conditionKind::unknown;
}

//- Opens the protected member lInf_
template<class Type>
struct relaxationLength : advectiveFvPatchField<Type>
{
    static scalar of(const advectiveFvPatchField<Type>& condition)
    {
        return condition.*(&relaxationLength::lInf_);
    }
};

} // namespace

template<class Type>
conditionKind kindOf(const fvPatchField<Type>& condition)
{
    if (condition.coupled())
    {
        // An overset condition is coupled but its patch is not
        if (!condition.patch().coupled())
        {
            return conditionKind::followsCell;
        }
        return isAnyOf<jumpCyclicFvPatchField>(condition)
                   ? conditionKind::jump
                   : conditionKind::coupled;
    }

    // Remembered, because the casts would cost a small mesh a tenth of a call
    static std::unordered_map<const std::type_info*, conditionKind> known;
    const auto [entry, isNew] = known.try_emplace(&typeid(condition));
    if (isNew)
    {
        const conditionKind byClass = kindByClass(condition);
        const conditionKind byName =
            kindByName(condition.type()).value_or(byClass);
        entry->second = byName == conditionKind::coupledMixed &&
                                byClass != conditionKind::mixed
                            ? byClass
                            : byName;
    }

    if constexpr (std::is_same_v<Type, vector>)
    {
        if (extrapolatesProfile(condition))
        {
            return conditionKind::followsCell;
        }
    }
    return entry->second;
}

template<class Type>
scalarField fixedFractions(const fvPatchField<Type>& condition)
{
    if (const auto* advective =
            dynamic_cast<const advectiveFvPatchField<Type>*>(&condition))
    {
        // Its value fraction is the weight of its own old value. Once that has
        // settled, only the relaxation to the far field fixes anything.
        const scalar length = relaxationLength<Type>::of(*advective);
        return length > 0
                   ? scalarField(
                         1 / (1 + length * condition.patch().deltaCoeffs()))
                   : scalarField(condition.size(), scalar(0));
    }
    if (const auto* mixed =
            dynamic_cast<const mixedFvPatchField<Type>*>(&condition))
    {
        return mixed->valueFraction();
    }
    return refCast<const partialSlipFvPatchField<Type>>(condition)
        .valueFraction();
}

symmTensorField fixedDirections(const fvPatchVectorField& condition)
{
    const auto* mixed =
        dynamic_cast<const directionMixedFvPatchField<vector>*>(&condition);
    return mixed ? mixed->valueFraction()
                 : symmTensorField(sqr(condition.patch().nf()));
}

#define INSTANTIATE(Type)                                                      \
    template conditionKind kindOf(const fvPatchField<Type>&);                  \
    template scalarField fixedFractions(const fvPatchField<Type>&);
FOR_EACH_FIELD_TYPE(INSTANTIATE)
#undef INSTANTIATE

} // namespace Foam::taylorGauss
