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

//- A slope of 1, with a ripple as long as the mesh whose slope is given
class rippledSlope
{
    point origin_;
    scalar waveNumber_;
    vector along_;
    vector across_;
    scalar ripple_;

public:
    rippledSlope(
        const fvMesh& mesh, const tensor& resolved, const scalar ripple)
        : ripple_(ripple)
    {
        const boundBox bounds(mesh.points(), true);
        origin_ = (bounds.min() + bounds.max()) / 2;
        waveNumber_ = constant::mathematical::twoPi /
                      max(mag(resolved & bounds.span()), bounds.minDim());

        // These two directions are oblique to the axes and to their diagonals
        along_ = normalised(resolved & vector(0.71, 0.59, 0.38));
        across_ = resolved & vector(-0.42, 0.81, -0.41);
    }

    tmp<scalarField> values(const vectorField& points) const
    {
        const vectorField x(waveNumber_ * (points - origin_));
        return ((x & along_) +
                ripple_ * sin((x & along_) + 1) * cos(x & across_)) /
               waveNumber_;
    }

    tmp<vectorField> gradients(const vectorField& points) const
    {
        const vectorField x(waveNumber_ * (points - origin_));
        const scalarField s((x & along_) + 1);
        const scalarField t(x & across_);
        return along_ +
               ripple_ * (cos(s) * cos(t) * along_ - sin(s) * sin(t) * across_);
    }
};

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
    const rippledSlope slope(
        mesh, region.directions & resolved, name == "curved" ? 0.4 : 0);
    const vectorField gradient(slope.gradients(mesh.cellCentres()));

    // A column of a 1-D region sees only the part of the gradient along it
    return testFieldOf<scalar>{
        name,
        "error as a fraction of the exact gradient",
        exactField(
            mesh, slope.values(mesh.cellCentres()), [&](const fvPatch& patch)
            { return scalarField(slope.values(patch.Cf())); }),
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
