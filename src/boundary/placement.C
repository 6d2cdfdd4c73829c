// SPDX-License-Identifier: GPL-3.0-or-later

#include "placement.H"

#include "conditions.H"
#include "coupledFvPatch.H"
#include "derivedValues.H"
#include "mappedWall.H"

namespace Foam::taylorGauss
{

namespace
{

//- Fills in a placement, patch by patch
struct placer
{
    placement& placed;
    const meshGeometry& geometry;
    const placementOptions& options;

    valueAt byFractions(const label patchi, const scalarField& fractions) const
    {
        placed.fractions.resize(geometry.nSlots(), scalar(1));
        std::copy(
            fractions.begin(), fractions.end(),
            &placed.fractions[geometry.patches[patchi].start]);
        return valueAt::fraction;
    }

    valueAt byDirections(const fvPatchVectorField& condition) const
    {
        const label patchi = condition.patch().index();
        const symmTensorField fixed = fixedDirections(condition);
        byFractions(patchi, scalarField(tr(fixed) / 3));
        placed.deviations.resize(geometry.nSlots(), tensor(Zero));
        placed.slides.resize(geometry.nSlots(), vector(Zero));
        for (const boundarySlot& face : geometry.facesOf(patchi))
        {
            placed.deviations[face.slot] = tensor(dev(fixed[face.index]));
            placed.slides[face.slot] = face.slide;
        }
        return valueAt::directional;
    }

    //- For the kinds whose values lie in the face's plane
    template<class Type>
    valueAt inFace(const fvPatchField<Type>& given) const
    {
        const fvPatchField<Type>& condition = governing(given);
        const conditionKind kind = kindOf(condition);
        const label patchi = condition.patch().index();
        if (kind == conditionKind::coupledMixed &&
            mappedWall(condition).partner)
        {
            const vectorField across = mappedWall(condition).toFeetAcross();
            placed.slides.resize(geometry.nSlots(), vector(Zero));
            for (const boundarySlot& face : geometry.facesOf(patchi))
            {
                placed.slides[face.slot] = face.slide + across[face.index];
            }
            byFractions(patchi, fractionsBetweenCells(condition));
            return valueAt::betweenFeet;
        }
        if (!matters(patchi))
        {
            return valueAt::centre;
        }

        placed.patches[patchi].fixesNormalPart =
            kind == conditionKind::slip || kind == conditionKind::partialSlip;
        placed.patches[patchi].fixesFlow = std::is_same_v<Type, vector> &&
                                           !condition.assignable() &&
                                           kind == conditionKind::followsCell;
        switch (kind)
        {
        case conditionKind::followsCell:
        case conditionKind::slip:
            return valueAt::foot;
        case conditionKind::mixed:
        case conditionKind::partialSlip:
        case conditionKind::advective:
        case conditionKind::coupledMixed:
            return byFractions(patchi, fixedFractions(condition));
        case conditionKind::energy:
            return condition.type() == "mixedEnergy"
                       ? byFractions(patchi, fixedFractions(condition))
                       : valueAt::centre;
        case conditionKind::directional:
            if constexpr (std::is_same_v<Type, vector>)
            {
                return byDirections(condition);
            }
            return valueAt::foot;
        default:
            return valueAt::centre;
        }
    }

    bool matters(const label patchi) const
    {
        return options.needsDerivatives || geometry.patches[patchi].isSkewed;
    }

    template<class Type>
    void place(
        const fvPatchField<Type>& condition, DynamicList<label>& unknown) const
    {
        const label patchi = condition.patch().index();
        patchPlacement& where = placed.patches[patchi];
        switch (const conditionKind kind = kindOf(condition))
        {
        case conditionKind::symmetry:
            where = {valueAt::mirror, where.excluded, true};
            return;
        case conditionKind::wedge:
            where.at = valueAt::wedge;
            return;
        case conditionKind::coupled:
            where.at = valueAt::neighbour;
            return;
        case conditionKind::jump:
            where.at = valueAt::jump;
            return;
        default:
            // A patch that is cut off holds the values of cells that are not
            // there
            where.excluded |= isA<coupledFvPatch>(condition.patch()) &&
                              !condition.patch().coupled();
            if (options.boundary != boundaryOption::automatic)
            {
                where.at = options.boundary == boundaryOption::centre
                               ? valueAt::centre
                               : valueAt::foot;
            }
            else if (kind != conditionKind::unknown)
            {
                where.at = inFace(condition);
            }
            else if (
                geometry.kind(patchi) == patchKind::ordinary &&
                matters(patchi) && !where.excluded)
            {
                // Excluded values may be anything, so they are not looked at.
                unknown.append(patchi);
            }
        }
    }
};

} // namespace

template<class Type>
placement::placement(
    const volField<Type>& field, const placementOptions& options)
    : geometry(meshGeometry::of(field.mesh())),
      centresFarFeet(options.centresFarFeet),
      patches(field.boundaryField().size())
{
    const placer filler{*this, geometry, options};
    DynamicList<label> unknown;
    for (const label patchi : options.excludedPatches)
    {
        patches[patchi].excluded = true;
    }
    for (const fvPatchField<Type>& condition : field.boundaryField())
    {
        filler.place(condition, unknown);
    }
    if (unknown.empty())
    {
        return;
    }

    const auto origins = traceDerivedValues(field, geometry, unknown);
    forAll(unknown, i)
    {
        const derivedPatch<Type>& origin = origins[i];
        patches[unknown[i]].at =
            origin.parent ? filler.inFace(*origin.parent)
            : origin.at == valueAt::fraction
                ? filler.byFractions(unknown[i], origin.fractions)
                : origin.at;
    }
}

placement placement::atCentres() const
{
    placement result = *this;
    for (patchPlacement& where : result.patches)
    {
        where.at = where.isInFace() ? valueAt::centre : where.at;
    }
    return result;
}

bool placement::suitsGaussSum(const label patchi) const
{
    const patchPlacement where = patches[patchi];
    const patchFacts& patch = geometry.patches[patchi];
    return !where.excluded && !patch.isShared &&
           patch.kind != patchKind::interface && where.at != valueAt::wedge &&
           !where.couplesComponents() &&
           !(where.fixesNormalPart && patch.isSkewed);
}

#define CONSTRUCT_PLACEMENT(Type)                                              \
    template placement::placement(                                             \
        const volField<Type>&, const placementOptions&);
FOR_EACH_FIELD_TYPE(CONSTRUCT_PLACEMENT)

} // namespace Foam::taylorGauss
