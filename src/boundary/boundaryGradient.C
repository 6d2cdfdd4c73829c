// SPDX-License-Identifier: GPL-3.0-or-later

#include "boundaryGradient.H"

#include "noSlipFvPatchVectorField.H"
#include "surfaceFields.H"

namespace Foam::taylorGauss
{

namespace
{

//- True if snGrad() is the plain difference from the cell. Only exact types
//  count, since a derived condition may have its own.
template<class Type>
bool hasPlainSnGrad(const fvPatchField<Type>& condition)
{
    return isType<fixedValueFvPatchField<Type>>(condition) ||
           isType<calculatedFvPatchField<Type>>(condition) ||
           isType<noSlipFvPatchVectorField>(condition);
}

//- setNormalParts for such a condition, if its values sit at the face centres.
//  It makes no temporary fields, which saves a fifth of a call or more on
//  meshes that fit in the cache.
template<class Type>
[[gnu::flatten]] void setFromCentres(
    const fvPatchField<Type>& condition,
    const meshGeometry& geometry,
    const gradientOf<Type>* const inside,
    gradientOf<Type>* const values)
{
    const patchGeometry& patch = geometry.patch(condition.patch().index());
    const Field<Type>& field = condition.primitiveField();
    const scalarField& sizes = condition.patch().magSf();
    const scalarField& deltaCoeffs = condition.patch().deltaCoeffs();
    forAll(condition, i)
    {
        const label celli = patch.cells[i];
        const vector n = patch.areas[i] * (1 / sizes[i]);
        const vector toValue =
            patch.isSkewed ? deltaCoeffs[i] *
                                 (patch.centres[i] - geometry.cellCentre(celli))
                           : n;
        gradientOf<Type> g = inside[celli];
        addOuter(
            g, n,
            Type(
                deltaCoeffs[i] * (condition[i] - field[celli]) -
                along(toValue, g)));
        values[i] = g;
    }
}

//- Set a patch's gradients, with the normal part from the field's snGrad().
//  They start from the gradients inside or, if that is null, from their own.
template<class Type>
void setNormalParts(
    const fvPatchField<Type>& condition,
    const placement& placed,
    const meshGeometry& geometry,
    const gradientOf<Type>* const inside,
    gradientOf<Type>* const values)
{
    const label patchi = condition.patch().index();
    const patchGeometry& patch = geometry.patch(patchi);
    const bool isExcluded = placed.patches[patchi].excluded;
    if (inside && !isExcluded && hasPlainSnGrad(condition) &&
        placed.patches[patchi].at == valueAt::centre)
    {
        return setFromCentres(condition, geometry, inside, values);
    }

    const bool isOffFoot = placed.isOffFoot(patchi, geometry);
    const scalarField& sizes = condition.patch().magSf();
    const scalarField& deltaCoeffs = condition.patch().deltaCoeffs();
    const Field<Type> snGrad(condition.snGrad());

    forAll(condition, i)
    {
        gradientOf<Type> g = inside ? inside[patch.cells[i]] : values[i];

        // An excluded value may be anything, and must not spread
        if (!isExcluded || isFinite(condition[i]))
        {
            const vector n = patch.areas[i] * (1 / sizes[i]);
            Type change = snGrad[i] - along(n, g);
            if (isOffFoot)
            {
                change -= deltaCoeffs[i] *
                          placed.riseFromFoot(
                              patchi, geometry.patches().slot(patchi, i),
                              geometry.face(patchi, i), g);
            }
            addOuter(g, n, change);
        }
        values[i] = g;
    }
}

} // namespace

template<class Type>
void setBoundaryGradient(
    const volField<Type>& field,
    const placement& placed,
    const meshGeometry& geometry,
    volField<gradientOf<Type>>& gradient)
{
    using extrapolated = extrapolatedCalculatedFvPatchField<gradientOf<Type>>;

    evaluateConstraints(field, gradient);
    auto& patches = gradient.boundaryFieldRef();
    forAll(patches, patchi)
    {
        const fvPatchField<Type>& condition = field.boundaryField()[patchi];
        if (!condition.coupled())
        {
            setNormalParts(
                condition, placed, geometry,
                isType<extrapolated>(patches[patchi]) ? gradient.cdata()
                                                      : nullptr,
                patches[patchi].data());
        }
    }
}

template<class Type>
std::array<tmp<volField<Type>>, 3> partialFields(
    const volField<Type>& field,
    const placement& placed,
    const meshGeometry& geometry,
    const UList<gradientOf<Type>>& gradient)
{
    std::array<tmp<volField<Type>>, 3> result;
    for (direction d = 0; d < 3; ++d)
    {
        result[d] = newGradient<Type>(
            field, "dd" + std::string(1, "xyz"[d]) + '(' + field.name() + ')');
        volField<Type>& part = result[d].ref();
        forAll(gradient, celli)
        {
            part[celli] = partial(gradient[celli], d);
        }
        part.correctBoundaryConditions();
    }

    for (const fvPatchField<Type>& condition : field.boundaryField())
    {
        if (condition.coupled())
        {
            continue;
        }
        List<gradientOf<Type>> values(condition.size());
        setNormalParts(
            condition, placed, geometry, gradient.cdata(), values.data());
        for (direction d = 0; d < 3; ++d)
        {
            Field<Type>& part =
                result[d].ref().boundaryFieldRef()[condition.patch().index()];
            forAll(values, i)
            {
                part[i] = partial(values[i], d);
            }
        }
    }
    return result;
}

template void setBoundaryGradient(
    const volScalarField&,
    const placement&,
    const meshGeometry&,
    volVectorField&);
template void setBoundaryGradient(
    const volVectorField&,
    const placement&,
    const meshGeometry&,
    volTensorField&);

#define INSTANTIATE(Type)                                                      \
    template std::array<tmp<volField<Type>>, 3> partialFields(                 \
        const volField<Type>&, const placement&, const meshGeometry&,          \
        const UList<gradientOf<Type>>&);
FOR_EACH_FIELD_TYPE(INSTANTIATE)
#undef INSTANTIATE

} // namespace Foam::taylorGauss
