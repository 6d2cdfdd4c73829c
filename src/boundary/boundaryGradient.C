// SPDX-License-Identifier: GPL-3.0-or-later

#include "boundaryGradient.H"

#include "extrapolatedCalculatedFvPatchField.H"
#include "hugePages.H"
#include "noSlipFvPatchVectorField.H"
#include "surfaceFields.H"
#include "zeroGradientFvPatchField.H"

namespace Foam::taylorGauss
{

namespace
{

//- False for the constraint types, which have to evaluate themselves
template<class Gradient>
bool isExtrapolated(const fvPatchField<Gradient>& patch)
{
    return isType<extrapolatedCalculatedFvPatchField<Gradient>>(patch);
}

//- Extrapolate and correct in one pass, with no temporary field
template<class Gradient, class NormalGradient>
[[gnu::flatten]] void
setNormalPart(fvPatchField<Gradient>& result, NormalGradient snGrad)
{
    const vector* const areas = result.patch().Sf().cdata();
    const scalar* const sizes = result.patch().magSf().cdata();
    const label* const cells = result.patch().faceCells().cdata();
    const Gradient* const inside = result.primitiveField().cdata();
    Gradient* const values = result.data();
    const bool extrapolate = isExtrapolated(result);

    forAll(result, i)
    {
        const vector n = areas[i] * (1 / sizes[i]);
        const Gradient g = extrapolate ? inside[cells[i]] : values[i];
        // n & g, which OpenFOAM keeps from being inlined for a tensor
        const auto normalPart = n.x() * g.x() + n.y() * g.y() + n.z() * g.z();
        values[i] = g + n * (snGrad(i, cells[i]) - normalPart);
    }
}

template<class Type>
void correctPatch(
    const fvPatchField<Type>& condition, fvPatchField<gradientOf<Type>>& result)
{
    // Exact types only: a derived condition may have its own snGrad()
    if (isType<zeroGradientFvPatchField<Type>>(condition))
    {
        setNormalPart(result, [](label, label) { return Type(Zero); });
    }
    else if (
        isType<fixedValueFvPatchField<Type>>(condition) ||
        isType<calculatedFvPatchField<Type>>(condition) ||
        isType<noSlipFvPatchVectorField>(condition))
    {
        const scalar* const deltaCoeffs =
            condition.patch().deltaCoeffs().cdata();
        const Type* const outside = condition.cdata();
        const Type* const inside = condition.primitiveField().cdata();
        setNormalPart(
            result, [=](const label i, const label celli)
            { return deltaCoeffs[i] * (outside[i] - inside[celli]); });
    }
    else
    {
        const tmp<Field<Type>> snGrad = condition.snGrad();
        setNormalPart(
            result, [values = snGrad().cdata()](const label i, label)
            { return values[i]; });
    }
}

} // namespace

template<class Type>
tmp<volField<gradientOf<Type>>>
newGradient(const volField<Type>& field, const word& name)
{
    auto gradient = tmp<volField<gradientOf<Type>>>::New(
        IOobject(name, field.instance(), field.mesh()), field.mesh(),
        field.dimensions() / dimLength,
        extrapolatedCalculatedFvPatchField<gradientOf<Type>>::typeName);

    Field<gradientOf<Type>>& values = gradient.ref().primitiveFieldRef();
    adviseHugePages(values.data(), values.size_bytes());
    return gradient;
}

template<class Type>
void setBoundaryGradient(
    const volField<Type>& field, volField<gradientOf<Type>>& gradient)
{
    auto& patches = gradient.boundaryFieldRef();
    patches.evaluate_if(
        [&](const auto& patch)
        {
            return !isExtrapolated(patch) ||
                   field.boundaryField()[patch.patch().index()].coupled();
        });

    forAll(patches, patchi)
    {
        if (!field.boundaryField()[patchi].coupled())
        {
            correctPatch(field.boundaryField()[patchi], patches[patchi]);
        }
    }
}

template tmp<volVectorField> newGradient(const volScalarField&, const word&);
template tmp<volTensorField> newGradient(const volVectorField&, const word&);
template void setBoundaryGradient(const volScalarField&, volVectorField&);
template void setBoundaryGradient(const volVectorField&, volTensorField&);

} // namespace Foam::taylorGauss
