// SPDX-License-Identifier: GPL-3.0-or-later
//
// The fields whose exact gradient is known.

#include "coupledFvPatch.H"
#include "measuredCells.H"
#include "schemeTrial.H"
#include "symmetryFvPatch.H"
#include "symmetryPlaneFvPatch.H"
#include "testField.H"
#include "wedgeFvPatch.H"

namespace Foam::taylorGauss
{

namespace
{

//- True if a patch's values follow from the cells. An overset patch is left
//  out, as evaluating it would overwrite cell values.
bool evaluatesItself(const fvPatch& patch)
{
    return isA<coupledFvPatch>(patch) || isA<symmetryFvPatch>(patch) ||
           isA<symmetryPlaneFvPatch>(patch) || isA<wedgeFvPatch>(patch) ||
           patch.type() == "empty" || patch.type() == "nonConformalError";
}

boolList cellsUnfairTo(const fvMesh& mesh, const vectorField& gradient)
{
    const fairRegion region =
        fairRegionOf(mesh, gAverage(resolvedDirections(mesh)));
    const scalar across = gMax(mag(gradient - (region.directions & gradient)));
    return across <= 1e-6 * gMax(mag(gradient)) ? region.leftOut
                                                : boolList(mesh.nCells(), true);
}

} // namespace

tmp<volScalarField> exactField(
    const fvMesh& mesh,
    const scalarField& cellValues,
    const std::function<scalarField(const fvPatch&)>& patchValues)
{
    wordList patchTypes, conditions;
    for (const fvPatch& patch : mesh.boundary())
    {
        patchTypes.append(patch.type());
        conditions.append(
            evaluatesItself(patch) ? patch.type() : word("fixedValue"));
    }

    tmp<volScalarField> field(new volScalarField(
        unregistered(mesh, "compareGradSchemes:field"), mesh,
        dimensionedScalar(dimless, Zero), conditions, patchTypes));
    field.ref().primitiveFieldRef() = cellValues;
    for (const fvPatch& patch : mesh.boundary())
    {
        if (!evaluatesItself(patch))
        {
            field.ref().boundaryFieldRef()[patch.index()] == patchValues(patch);
        }
    }
    field.ref().correctBoundaryConditions();
    return field;
}

testField builtInField(const fvMesh& mesh, const string& name)
{
    if (name != "linear" && name != "curved")
    {
        refuse(
            "Unknown name '" + name +
            "' in 'testFields'. It accepts linear and curved.");
    }

    const tensorField resolvedInCells = resolvedDirections(mesh);
    const tensor resolved = gAverage(resolvedInCells);
    if (tr(resolved) < 0.5)
    {
        refuse(
            "This mesh is empty in every direction, so no field has a gradient "
            "on it.");
    }

    const fairRegion region = fairRegionOf(mesh, resolved);
    const tensor varying = region.directions & resolved;

    // The field has a slope of 1, and perhaps a ripple as long as the mesh. Its
    // two directions are oblique to the axes and to their diagonals.
    const boundBox bounds(mesh.points(), true);
    const point origin = (bounds.min() + bounds.max()) / 2;
    const scalar k = constant::mathematical::twoPi /
                     max(mag(varying & bounds.span()), bounds.minDim());
    const scalar ripple = name == "curved" ? 0.4 : 0;
    const vector along = normalised(varying & vector(0.71, 0.59, 0.38));
    const vector across = varying & vector(-0.42, 0.81, -0.41);
    const auto valuesAt = [&](const vectorField& points)
    {
        const vectorField x(k * (points - origin));
        return scalarField(
            ((x & along) + ripple * sin((x & along) + 1) * cos(x & across)) /
            k);
    };
    const vectorField x(k * (mesh.cellCentres() - origin));
    const scalarField s((x & along) + 1), t(x & across);
    const vectorField gradient(
        along + ripple * (cos(s) * cos(t) * along - sin(s) * sin(t) * across));

    // A column of a 1-D region sees only the part of the gradient along it
    return testFieldOf<scalar>{
        name,
        "error as a fraction of the exact gradient",
        exactField(
            mesh, valuesAt(mesh.cellCentres()),
            [&](const fvPatch& patch) { return valuesAt(patch.Cf()); }),
        vectorField(resolvedInCells & gradient),
        withCellsOnWedgeAxis(mesh, region.leftOut),
        scalarField(mag(gradient))};
}

testField formulaField(const fvMesh& mesh, const formula& given)
{
    const formulaValues values = evaluate(given, mesh);
    return testFieldOf<scalar>{
        given.name,
        "error against the exact gradient",
        exactField(mesh, values.inCells, values.onPatch),
        values.gradient,
        given.allCells ? boolList(mesh.nCells(), false)
                       : cellsUnfairTo(mesh, values.gradient),
        std::nullopt};
}

} // namespace Foam::taylorGauss
