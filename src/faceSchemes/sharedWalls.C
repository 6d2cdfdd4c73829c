// SPDX-License-Identifier: GPL-3.0-or-later

#include "sharedWalls.H"

#include "conditions.H"
#include "entryReader.H"
#include "fieldGradient.H"
#include "functionObjectPlatform.H"
#include "mappedWall.H"

#include <map>

namespace Foam::taylorGauss
{

namespace
{

template<class Type>
const fvMesh& meshOf(const fvPatchField<Type>& condition)
{
    return condition.patch().boundaryMesh().mesh();
}

//- An equation for a temperature may be written for the energy
wordList solvedNames(const IOobject& field)
{
    wordList names{field.name()};
    for (const char* energy : {"h", "e", "ha", "ea"})
    {
        names.append(IOobject::groupName(word(energy), field.group()));
    }
    return names;
}

//- True if each entry of laplacianSchemes that the field's equation may use
//  adds our correction in full
template<class Type>
bool addsCorrection(const fvPatchField<Type>& condition)
{
    const dictionary& schemes = laplacianSchemesOf(meshOf(condition));
    wordList keys{"default"};
    for (const word& name : solvedNames(condition.internalField()))
    {
        // The key of a pattern does not tell, so try the usual ones on it
        const std::string ending = ',' + name + ')';
        for (const char* diffusivity : {"alpha", "alphaEff", "kappa", "DT"})
        {
            keys.append(word("laplacian(" + (diffusivity + ending)));
        }
        for (const word& key : schemes.toc())
        {
            if (key.find(ending) != word::npos)
            {
                keys.append(key);
            }
        }
    }

    bool isAdded = false;
    for (const word& key : keys)
    {
        const std::string text =
            schemes.found(key) ? textOf(schemes.lookup(key)) : "none";
        const auto has = [&](const char* part)
        { return text.find(part) != std::string::npos; };
        const bool isInFull = (has("taylorCorrected") || has("taylorDamped")) &&
                              !has("limited ") && !has("relaxed ");
        if (!isInFull && text != "none")
        {
            return false;
        }
        isAdded = isAdded || isInFull;
    }
    return isAdded;
}

//- True if a side's flux is the joint conductance times the difference
template<class Type>
bool canBeCorrected(const fvPatchField<Type>& condition)
{
    if (kindOf(condition) != conditionKind::coupledMixed ||
        fluxKindOf(condition) != fluxKind::shared)
    {
        return false;
    }

    // These two settings are folded into the value fraction of one side alone
    const bool radiates =
        condition.type().find("thermalBaffle1D") != word::npos &&
        entryOf(condition, "qr") != "none";
    const word inertia = entryOf(condition, "thermalInertia");
    return !radiates && (inertia.empty() || !Switch(inertia)) &&
           addsCorrection(condition);
}

//- What the other side has left for this one, in one time step
template<class Type>
struct handedOver
{
    label timeIndex = labelMin;
    Field<Type> difference;

    static handedOver& to(const fvPatchField<Type>& condition)
    {
        return meshCache::lasting<handedOver>(
            meshOf(condition),
            condition.internalField().name() + ' ' + condition.patch().name());
    }
};

//- One gradient for each region, in one call
template<class Type>
using gradientsByField = std::map<const volField<Type>*, fieldGradient<Type>>;

template<class Type>
Field<gradientOf<Type>> alongWall(
    const fvPatchField<Type>& condition,
    const word& scheme,
    gradientsByField<Type>& known)
{
    const auto& field = *registeredField<Type>(
        meshOf(condition), condition.internalField().name());
    Field<gradientOf<Type>> result(condition.size(), gradientOf<Type>(Zero));
    known.try_emplace(&field, field, scheme, gradientKeyOf(field, field.mesh()))
        .first->second.onBoundary()
        .alongWall(condition.patch().index(), result);
    return result;
}

//- What the way along the wall adds to the value across, less that of ours
template<class Type, class Gradients>
Field<Type> difference(
    const fvPatchField<Type>& ours,
    const Gradients& ourGradients,
    const fvPatch& other,
    const Gradients& theirGradients)
{
    const mappedWall wall(ours);
    const fvPatch& patch = ours.patch();
    Field<Type> result(
        fromPartner(
            *wall.map,
            Field<Type>((other.Cf() - other.Cn()) & theirGradients)) -
        ((patch.Cf() - patch.Cn()) & ourGradients));

    // Between faces that do not match, go by the mean of their gradients, which
    // is the same as seen from either side.
    const mappedWall::gaps gaps = wall.findGaps();
    const Field<Type> theirPart(
        fromPartner(*wall.map, Field<Type>(other.Cf() & theirGradients)) -
        (patch.Cf() & fromPartner(*wall.map, theirGradients)));
    forAll(result, i)
    {
        if (gaps.counts[i])
        {
            result[i] -= (theirPart[i] + (gaps.apart[i] & ourGradients[i])) / 2;
        }
    }
    return result;
}

} // namespace

word gradientKeyOf(const IOobject& field, const fvMesh& mesh)
{
    for (const word& name : solvedNames(field))
    {
        if (gradSchemesOf(mesh).found("grad(" + name + ')'))
        {
            return "grad(" + name + ')';
        }
    }
    return word::null;
}

template<class Type>
void correctSharedWalls(
    const volField<Type>& field,
    const word& scheme,
    surfaceField<Type>& correction)
{
    gradientsByField<Type> known;
    for (const fvPatchField<Type>& condition : field.boundaryField())
    {
        // A copy of a field, such as its old time, has no other side
        const fvPatchField<Type>& ours = governing(condition);
        const auto* theirs =
            canBeCorrected(ours) ? conditionAcross(ours) : nullptr;
        if (!theirs || !canBeCorrected(*theirs) ||
            conditionAcross(*theirs) != &ours)
        {
            continue;
        }

        Field<Type>& values =
            correction.boundaryFieldRef()[ours.patch().index()];

        // The side that asks first in a time step finds both differences, at
        // each of its calls.
        const label now = field.time().timeIndex();
        if (const auto& left = handedOver<Type>::to(ours);
            left.timeIndex == now)
        {
            values = left.difference;
        }
        else
        {
            const auto here = alongWall(ours, scheme, known);
            const auto there = alongWall(*theirs, scheme, known);
            handedOver<Type>::to(*theirs) = {
                now, difference(*theirs, there, ours.patch(), here)};
            values = difference(ours, here, theirs->patch(), there);
        }
        values *= ours.patch().deltaCoeffs() * fractionsBetweenCells(ours);
        if constexpr (std::is_same_v<Type, scalar>)
        {
            if (&ours != &condition)
            {
                values *= heatCapacity(condition, ours);
            }
        }
    }
}

INSTANTIATE_WHOLE(correctSharedWalls);

} // namespace Foam::taylorGauss
