// SPDX-License-Identifier: GPL-3.0-or-later

#include "boundaryGradient.H"

#include "noSlipFvPatchVectorField.H"
#include "prefetch.H"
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

//- Set a patch's gradients, with the normal part from the field's snGrad().
//  They start from the gradients inside or, if that is null, from their own.
template<class Type>
void setNormalParts(
    const fvPatchField<Type>& condition,
    const placement& placed,
    const gradientOf<Type>* const inside,
    gradientOf<Type>* const values)
{
    const label patchi = condition.patch().index();
    const meshGeometry& geometry = placed.geometry;
    const patchPlacement where = placed.patches[patchi];
    const bool isOffFoot = placed.isOffFoot(patchi);
    const Type* const field = condition.primitiveField().cdata();
    const scalar* const sizes = condition.patch().magSf().cdata();
    const scalar* const deltaCoeffs = condition.patch().deltaCoeffs().cdata();
    const label first = geometry.patches[patchi].start;

    // A loop of its own for a plain condition saves a fifth of a call or more
    // on meshes that fit in the cache, and the prefetch a tenth on tetrahedra.
    const bool hasShortCut = inside && !where.excluded &&
                             where.at == valueAt::centre &&
                             hasPlainSnGrad(condition);
    const Field<Type> snGrad(
        hasShortCut ? Field<Type>() : Field<Type>(condition.snGrad()));
    const vector* const toFaces = geometry.toFaces().cdata() + first;
    const Type* const given = condition.cdata();
    const auto loop = [=, &snGrad, &placed, &geometry,
                       cells = condition.patch().faceCells().cdata(),
                       areas = condition.patch().Sf().cdata(),
                       nFaces = condition.size()](const bool isPlain)
                          KERNEL_STEP
    {
        for (label i = 0; i < nFaces; ++i)
        {
            if (const label later = cells[min(i + 16, nFaces - 1)];
                isPlain || inside)
            {
                prefetchItem<sizeof(*inside)>(inside + later);
                prefetchBeyond(field + later, 0);
                values[i] = inside[cells[i]];
            }

            // An excluded value may be anything, and must not spread
            if (!isPlain && where.excluded && !isFinite(given[i]))
            {
                continue;
            }
            const vector n = areas[i] * (1 / sizes[i]);
            Type change = isPlain
                              ? deltaCoeffs[i] * (given[i] - field[cells[i]])
                              : snGrad[i];
            change -= along(
                isPlain && isOffFoot ? deltaCoeffs[i] * toFaces[i] : n,
                values[i]);
            if (!isPlain && isOffFoot)
            {
                change -=
                    deltaCoeffs[i] *
                    placed.riseFromFoot(geometry.slots[first + i], values[i]);
            }
            addOuter(values[i], n, change);
        }
    };
    runWith(
        defaultKernel(),
        [&](bool) KERNEL_STEP { hasShortCut ? loop(true) : loop(false); });
}

} // namespace

template<class Type>
void setBoundaryGradient(
    const volField<Type>& field,
    const placement& placed,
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
                condition, placed,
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
        setNormalParts(condition, placed, gradient.cdata(), values.data());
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

INSTANTIATE_WHOLE(setBoundaryGradient);
INSTANTIATE_ALL(partialFields);

} // namespace Foam::taylorGauss
