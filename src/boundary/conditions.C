// SPDX-License-Identifier: GPL-3.0-or-later

#include "conditions.H"

#include "OStringStream.H"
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

//- A condition that does not behave like its base class. Many are not in
//  libfiniteVolume, so they go by name.
struct namedCondition
{
    //- A part of the name, in lower case, so that "omegawallfunction" finds
    //  omegaWallFunction and atmOmegaWallFunction. ^ and $ are the name's ends.
    const char* part;

    //- Without one, the class decides
    std::optional<conditionKind> kind;
    fluxKind flux = fluxKind::free;
};

//- The first row that matches
namedCondition findByName(const word& type)
{
    using kind = conditionKind;
    using flux = fluxKind;
    std::string name = '^' + type + '$';
    std::transform(
        name.begin(), name.end(), name.begin(),
        [](const unsigned char c) { return std::tolower(c); });

    for (const namedCondition& row : std::initializer_list<namedCondition>{
             {"epsilonwallfunction", kind::followsCell},
             {"epsilonmwallfunction", kind::followsCell},
             {"omegawallfunction", kind::followsCell},
             {"fixedmean", kind::followsCell},
             {"flowrateoutletvelocity", kind::followsCell},
             {"fixedshearstress", kind::followsCell},
             {"interfacecompression", kind::followsCell},
             {"outletphasemeanvelocity", kind::followsCell},
             {"^variableheightflowrate$", kind::followsCell},
             {"multiphaseheatflux", kind::followsCell},
             {"fluxcorrectedvelocity", kind::slip},
             {"parslipvelocity", kind::slip},
             {"mrfslip", kind::slip},
             {"^fixedenergy$", kind::energy},
             {"^mixedenergy$", kind::energy},

             // One conductance joins the cells on the two sides
             {"temperatureradcoupledmixed", kind::coupledMixed, flux::shared},
             {"coupledbafflemixed", kind::coupledMixed, flux::shared},
             {"^coupledtemperature$", kind::coupledMixed, flux::shared},
             {"thermalbaffle", kind::coupledMixed, flux::shared},
             {"mappedmixed", kind::coupledMixed, flux::shared},

             // Phases, a film or another program have a part in the balance
             {"coupledmixed", kind::coupledMixed, flux::counted},
             {"multiphasecoupled", kind::coupledMixed, flux::counted},
             {"coupledmultiphase", kind::coupledMixed, flux::counted},
             {"ubcoupled", kind::coupledMixed, flux::counted},
             {"coupled", {}, flux::counted},
             {"multiphaseexternal", {}, flux::counted},

             // The flux goes into a store of heat or mass, or into radiation
             {"lumpedmass", {}, flux::counted},
             {"thermalshell", {}, flux::counted},
             {"sorption", {}, flux::counted},
             {"marshak", {}, flux::counted},

             // Convection and diffusion must add up to a given flux
             {"totalflowrateadvectivediffusive", {}, flux::counted},
             {"semipermeablebafflemassfraction", {}, flux::counted},
             {"specietransfertemperature", {}, flux::counted}})
    {
        if (name.find(row.part) != std::string::npos)
        {
            return row;
        }
    }
    return {"", {}};
}

template<class Type>
conditionKind kindByClass(const fvPatchField<Type>& condition)
{
    // The first row that matches counts.
    using kind = conditionKind;
    for (const auto& [isOfClass, result] :
         std::initializer_list<std::pair<bool, kind>>{
             {isAnyOf<symmetryFvPatchField, symmetryPlaneFvPatchField>(
                  condition),
              kind::symmetry},
             {isAnyOf<wedgeFvPatchField>(condition), kind::wedge},
             {isAnyOf<advectiveFvPatchField>(condition), kind::advective},
             {isAnyOf<mixedFvPatchField>(condition), kind::mixed},
             {isAnyOf<partialSlipFvPatchField>(condition), kind::partialSlip},
             {isAnyOf<directionMixedFvPatchField, fixedNormalSlipFvPatchField>(
                  condition),
              std::is_same_v<Type, vector> ? kind::directional
                                           : kind::followsCell},
             {isAnyOf<transformFvPatchField>(condition), kind::slip},
             {isAnyOf<zeroGradientFvPatchField, fixedGradientFvPatchField>(
                  condition),
              kind::followsCell},
             {isAnyOf<fixedValueFvPatchField>(condition), kind::fixed}})
    {
        if (isOfClass)
        {
            return result;
        }
    }
    return kind::unknown;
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

//- The kinds of a condition's class. They are remembered, because the casts
//  would cost a small mesh a tenth of a call.
template<class Type>
std::pair<conditionKind, fluxKind>
kindsOfClass(const fvPatchField<Type>& condition)
{
    static std::unordered_map<
        const std::type_info*, std::pair<conditionKind, fluxKind>>
        known;
    const auto [entry, isNew] = known.try_emplace(&typeid(condition));
    if (isNew)
    {
        const conditionKind byClass = kindByClass(condition);
        const namedCondition named = findByName(condition.type());
        const bool hasNoFractions = named.kind == conditionKind::coupledMixed &&
                                    byClass != conditionKind::mixed;
        entry->second = {
            hasNoFractions ? byClass : named.kind.value_or(byClass),
            named.flux};
    }
    return entry->second;
}

struct writtenEntry
{
    word value;

    template<class Type>
    writtenEntry(const fvPatchField<Type>& condition, const word& key)
    {
        // The text is not parsed, as its fields may hold values not yet set
        OStringStream stream;
        condition.write(stream);
        const std::string text = stream.str();
        const std::size_t start = text.find('\n' + key + ' ');
        if (start != std::string::npos)
        {
            const std::size_t first =
                text.find_first_not_of(' ', start + key.size() + 1);
            value = word(text.substr(first, text.find(';', first) - first));
        }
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

    if constexpr (std::is_same_v<Type, vector>)
    {
        if (extrapolatesProfile(condition))
        {
            return conditionKind::followsCell;
        }
    }
    return kindsOfClass(condition).first;
}

template<class Type>
fluxKind fluxKindOf(const fvPatchField<Type>& condition)
{
    // Relaxed, openfoam.org's externalTemperature has a value fraction even
    // where it prescribes the flux
    if (condition.type() == "externalTemperature" &&
        !entryOf(condition, "relaxation").empty())
    {
        return fluxKind::counted;
    }

    // A mixed condition on a mapped wall may be a user's own coupling
    const auto [kind, flux] = kindsOfClass(condition);
    const bool mayCouple = kind == conditionKind::mixed &&
                           condition.patch().type() == "mappedWall";
    return mayCouple ? fluxKind::counted : flux;
}

template<class Type>
const fvPatchField<Type>& governing(const fvPatchField<Type>& condition)
{
    const auto* T =
        kindOf(condition) == conditionKind::energy
            ? registeredField<Type>(
                  condition.patch().boundaryMesh().mesh(),
                  IOobject::groupName("T", condition.internalField().group()))
            : nullptr;
    return *(T ? &T->boundaryField()[condition.patch().index()] : &condition);
}

template<class Type>
word entryOf(const fvPatchField<Type>& condition, const word& key)
{
    return meshCache::lasting<writtenEntry>(
               condition.patch().boundaryMesh().mesh(),
               condition.internalField().name() + ' ' +
                   condition.patch().name() + ' ' + key,
               condition, key)
        .value;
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

INSTANTIATE_ALL(kindOf);
INSTANTIATE_ALL(fluxKindOf);
INSTANTIATE_ALL(governing);
INSTANTIATE_ALL(entryOf);
INSTANTIATE_ALL(fixedFractions);

} // namespace Foam::taylorGauss
