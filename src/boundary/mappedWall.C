// SPDX-License-Identifier: GPL-3.0-or-later

#include "mappedWall.H"

#include "conditions.H"
#include "mappedPatchBase.H"

namespace Foam::taylorGauss
{

template<class Type>
mappedWall::mappedWall(const fvPatchField<Type>& condition)
    : patch(condition.patch()),
      map(dynamic_cast<const mappedPatchBase*>(&condition))
{
    // A few conditions hold a mapping of their own. The others use the patch's.
    map = map ? map : dynamic_cast<const mappedPatchBase*>(&polyOf(patch));
    partner = map ? partnerOf(*map, patch) : nullptr;
}

mappedWall::gaps mappedWall::findGaps() const
{
    gaps result{
        fromPartner(*map, scalarField(partner->size(), scalar(1))),
        fromPartner(*map, vectorField(partner->faceCentres())),
        List<bool>(patch.size(), false)};
    const scalarField widths(
        fromPartner(*map, scalarField(sqrt(mag(partner->faceAreas())))));

    forAll(patch, i)
    {
        const scalar coverage = result.coverage[i];
        if (coverage > SMALL && patch.magSf()[i] > VSMALL)
        {
            const vector n = patch.Sf()[i] / patch.magSf()[i];
            const vector apart = result.apart[i] / coverage - patch.Cf()[i];
            result.apart[i] = apart - n * (n & apart);
            result.counts[i] = mag(result.apart[i]) <
                               widths[i] / coverage + sqrt(patch.magSf()[i]);
        }
        if (!result.counts[i])
        {
            result.apart[i] = Zero;
        }
    }
    return result;
}

vectorField mappedWall::toFeetAcross() const
{
    const gaps faces = findGaps();
    const vectorField cells(
        partner->boundaryMesh().mesh().cellCentres(), partner->faceCells());
    const vectorField toCells(
        fromPartner(*map, vectorField(cells - partner->faceCentres())));

    vectorField result(faces.apart);
    forAll(result, i)
    {
        if (faces.coverage[i] > SMALL && patch.magSf()[i] > VSMALL)
        {
            const vector n = patch.Sf()[i] / patch.magSf()[i];
            result[i] +=
                (toCells[i] - n * (n & toCells[i])) / faces.coverage[i];
        }
    }
    return result;
}

template<class Type>
const fvPatchField<Type>* conditionAcross(const fvPatchField<Type>& condition)
{
    const polyPatch* partner = mappedWall(condition).partner;
    const auto* mesh =
        partner ? dynamic_cast<const fvMesh*>(&partner->boundaryMesh().mesh())
                : nullptr;
    if (!mesh)
    {
        return nullptr;
    }

    // mappedMixed names the field across by "field", the temperatures by "Tnbr"
    const bool isGeneral = condition.type().find("mappedMixed") == 0;
    const word named = entryOf(condition, isGeneral ? "field" : "Tnbr");
    const word usual = isGeneral ? condition.internalField().name() : word("T");
    const auto* field =
        registeredField<Type>(*mesh, named.empty() ? usual : named);
    return field ? &field->boundaryField()[partner->index()] : nullptr;
}

template<class Type>
scalarField fractionsBetweenCells(const fvPatchField<Type>& condition)
{
    scalarField ours = fixedFractions(condition);
    const bool mixesFaceAcross =
        condition.type().find("thermalBaffle1D") != word::npos;
    const auto* other = mixesFaceAcross ? conditionAcross(condition) : nullptr;
    if (other && kindOf(*other) == conditionKind::coupledMixed)
    {
        // A thin baffle mixes in the face across, which mixes in this one
        const scalarField theirs(
            fromPartner(*mappedWall(condition).map, fixedFractions(*other)));
        ours *= (1 - theirs) / max(1 - ours * theirs, SMALL);
    }
    return ours;
}

#define CONSTRUCT_WALL(Type)                                                   \
    template mappedWall::mappedWall(const fvPatchField<Type>&);
FOR_EACH_FIELD_TYPE(CONSTRUCT_WALL)
INSTANTIATE_ALL(conditionAcross);
INSTANTIATE_ALL(fractionsBetweenCells);

} // namespace Foam::taylorGauss
