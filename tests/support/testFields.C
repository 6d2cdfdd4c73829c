// SPDX-License-Identifier: GPL-3.0-or-later

#include "testFields.H"

#include "fixedGradientFvPatchField.H"
#include "gradScheme.H"
#include "mixedFvPatchField.H"

namespace Foam::taylorGauss::test
{

namespace
{

template<class Function>
auto at(const vectorField& points, const Function& f)
{
    Field<decltype(f(point()))> values(points.size());
    std::transform(points.begin(), points.end(), values.begin(), f);
    return values;
}

} // namespace

template<class Type>
tmp<volField<Type>>
knownField<Type>::on(const fvMesh& mesh, const word& condition) const
{
    const wordList patchTypes = polyPatches(mesh).types();
    wordList conditions(patchTypes);

    // openfoam.org cannot make these two from their names alone
    const bool isMadeLater =
        condition == "mixed" || condition == "fixedGradient";
    const word plainCondition = isMadeLater ? word("calculated") : condition;
    for (word& type : conditions)
    {
        // An overset condition would overwrite cell values
        type = isConstraint(type) && type != "overset" ? type : plainCondition;
    }

    tmp<volField<Type>> result(new volField<Type>(
        IOobject(
            "phi", timeNameOf(mesh.time()), mesh, IOobject::NO_READ,
            IOobject::NO_WRITE, false),
        mesh, dimensioned<Type>(dimless, Zero), conditions, patchTypes));
    volField<Type>& field = result.ref();
    field.primitiveFieldRef() = at(mesh.cellCentres(), value);

    for (const fvPatch& patch : mesh.boundary())
    {
        if (!isMadeLater || conditions[patch.index()] != plainCondition)
        {
            continue;
        }
        auto& patches = field.boundaryFieldRef();
        if (condition == "mixed")
        {
            patches.set(
                patch.index(), new mixedFvPatchField<Type>(patch, field));
        }
        else
        {
            patches.set(
                patch.index(),
                new fixedGradientFvPatchField<Type>(patch, field));
        }
        patches[patch.index()] == Type(Zero);
    }

    for (fvPatchField<Type>& patch : field.boundaryFieldRef())
    {
        const Field<Type> values(at(patch.patch().Cf(), value));
        Field<Type> slopes(patch.size());
        const vectorField normals(patch.patch().nf());
        forAll(slopes, i)
        {
            slopes[i] = along(normals[i], gradient(patch.patch().Cf()[i]));
        }
        if (auto* mixed = dynamic_cast<mixedFvPatchField<Type>*>(&patch))
        {
            mixed->refValue() = values;
            mixed->refGrad() = slopes;
            mixed->valueFraction() = 1;
        }
        else if (
            auto* fixed =
                dynamic_cast<fixedGradientFvPatchField<Type>*>(&patch))
        {
            fixed->gradient() = slopes;
        }
        else if (patch.type() == "fixedValue")
        {
            patch == values;
        }
    }
    field.correctBoundaryConditions();
    return result;
}

template<class Type>
scalarField knownField<Type>::errors(
    const string& scheme, const volField<Type>& field) const
{
    return scalarField(
        mag(test::gradient(scheme, field)().primitiveField() -
            at(field.mesh().cellCentres(), gradient)));
}

knownField<scalar> linearField(const vector& gradient)
{
    return {
        [=](const point& x) { return x & gradient; },
        [=](const point&) { return gradient; }};
}

knownField<vector> linearField(const tensor& gradient)
{
    return {
        [=](const point& x) { return x & gradient; },
        [=](const point&) { return gradient; }};
}

knownField<scalar> wavyScalar()
{
    const vector a(2.1, 1.3, 0.7);
    const vector b(-0.4, 0.9, 0.6);
    return {
        [=](const point& x) { return sin(a & x) + exp(b & x); },
        [=](const point& x) { return cos(a & x) * a + exp(b & x) * b; }};
}

knownField<vector> wavyVector()
{
    const knownField<scalar> f = wavyScalar();
    const vector u(1, -2, 0.5);
    const vector v(0.3, 0.4, -1);
    return {
        [=](const point& x) { return f.value(x) * u + f.value(-x) * v; },
        [=](const point& x) { return f.gradient(x) * u - f.gradient(-x) * v; }};
}

template<class Type>
tmp<volField<gradientOf<Type>>>
gradient(const string& scheme, const volField<Type>& field)
{
    ITstream entry = streamOf(scheme);
    const auto selected = fv::gradScheme<Type>::New(field.mesh(), entry);
    const word name("grad(" + field.name() + ')');
    auto result = solverGradient(selected(), field, name);
#ifdef TAYLORGAUSS_ORG_15
    // There OpenFOAM sets the boundary values, so ours are put back to be
    // tested.
    if (result.isTmp())
    {
        result.ref().boundaryFieldRef() ==
            freshGradient(selected(), field, name + ":own")().boundaryField();
    }
#endif
    return result;
}

template<class Type>
void setFractions(
    volField<Type>& field, const std::function<scalar(const point&)>& fraction)
{
    for (fvPatchField<Type>& patch : field.boundaryFieldRef())
    {
        if (auto* mixed = dynamic_cast<mixedFvPatchField<Type>*>(&patch))
        {
            mixed->valueFraction() = at(patch.patch().Cf(), fraction);
        }
    }
    field.correctBoundaryConditions();
}

const List<string>& defaultSchemes()
{
    static const List<string> schemes{
        "taylorGauss",
        "robustTaylorGauss",
        "interpTaylorGauss",
        "interpTaylorGauss point intersection",
        "balancedTaylorGauss",
        "weightedLeastSquares",
        "weightedLeastSquaresArea",
        "weightedLeastSquares stencil points",
        "quadraticLeastSquares",
        "correctedGauss taylorGauss",
        "conservativeTaylorGauss"};
    return schemes;
}

const List<string>& exactSchemes()
{
    static const List<string> schemes = []
    {
        List<string> all(defaultSchemes());
        all.append(
            List<string>{
                "taylorGauss 0", "taylorGauss 2", "taylorGauss -0.5",
                "interpTaylorGauss 1", "interpTaylorGauss 2",
                "interpTaylorGauss 0.5", "balancedTaylorGauss 0",
                "weightedLeastSquares -1", "weightedLeastSquares 2",
                "weightedLeastSquaresArea 1", "weightedLeastSquaresArea 2",
                "correctedGauss interpTaylorGauss 0",
                "correctedGauss weightedLeastSquares 1",
                "correctedGauss quadraticLeastSquares"});
        return all;
    }();
    return schemes;
}

template struct knownField<scalar>;
template struct knownField<vector>;
template tmp<volSymmTensorField>
knownField<symmTensor>::on(const fvMesh&, const word&) const;
template tmp<volTensorField>
knownField<tensor>::on(const fvMesh&, const word&) const;
template tmp<volVectorField> gradient(const string&, const volScalarField&);
template tmp<volTensorField> gradient(const string&, const volVectorField&);
template void
setFractions(volScalarField&, const std::function<scalar(const point&)>&);
template void
setFractions(volVectorField&, const std::function<scalar(const point&)>&);

} // namespace Foam::taylorGauss::test
