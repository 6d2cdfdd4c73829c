// SPDX-License-Identifier: GPL-3.0-or-later

#include "OStringStream.H"
#include "checks.H"
#include "conditionText.H"

namespace Foam::taylorGauss::test
{

namespace
{

//- It has no slope and no component normal to xMin, so it suits a slip wall
const tensor alongXMin(0, 0, 0, 0, 0.7, -0.4, 0, 1.1, 0.5);

} // namespace

TEST(Boundary, ValuesThatFollowTheCellSitAtTheFoot)
{
    const testMesh mesh = box(4, 4, 4).build();
    const auto known = linearField(alongXMin);
    const char* fixedInX =
        "type directionMixed; refValue uniform (0 0 0); refGradient uniform (0 "
        "0 0); valueFraction uniform (1 0 0 0 0 0);";
    for (const char* entries :
         {"type zeroGradient;",
          "type extrapolatedCalculated; value uniform (0 0 0);", "type slip;",
          "type fixedNormalSlip; fixedValue uniform (0 0 0);", fixedInX})
    {
        SCOPED_TRACE(entries);
        auto field = known.on(*mesh);
        setCondition(field.ref(), entries);
        field.ref().correctBoundaryConditions();
        expectExact(known, field());
    }
}

TEST(Boundary, CalculatedValuesSitAtTheCentre)
{
    const testMesh mesh = box(4, 4, 4).build();
    const volScalarField calculated(2 * linearField(slope3D).on(*mesh)());
    ASSERT_EQ(calculated.boundaryField()[0].type(), "calculated");
    expectExact(linearField(2 * slope3D), calculated);
}

TEST(Boundary, OptionOverridesTheCondition)
{
    const testMesh mesh = box(4, 4, 4).build();
    const auto known = linearField(slope3D);
    const volScalarField atFoot(1.0 * known.on(*mesh, "fixedGradient")());
    auto atCentre = known.on(*mesh, "zeroGradient");
    atCentre.ref() == known.on(*mesh);

    for (const string& scheme : defaultSchemes())
    {
        EXPECT_GT(max(known.errors(scheme + " boundary auto", atFoot)), 1e-3)
            << scheme;
        EXPECT_LT(max(known.errors(scheme + " boundary normal", atFoot)), tight)
            << scheme;
        EXPECT_GT(max(known.errors(scheme, atCentre())), 1e-3) << scheme;
        EXPECT_LT(
            max(known.errors(scheme + " boundary centre", atCentre())), tight)
            << scheme;
    }
}

TEST(Boundary, ExcludedValuesAreNotRead)
{
    const testMesh mesh = box(5, 5, 5).build();
    const auto known = linearField(slope3D);
    auto field = known.on(*mesh);
    field.ref().boundaryFieldRef()[0] == 1e3;
    field.ref().boundaryFieldRef()[1] == -1e3;

    for (const string& scheme : defaultSchemes())
    {
        if (!contains(scheme, "correctedGauss"))
        {
            EXPECT_GT(max(known.errors(scheme + " exclude xMin", field())), 1)
                << scheme;
            EXPECT_LT(
                max(known.errors(scheme + " exclude (xMin xMax)", field())),
                tight)
                << scheme;
        }
    }
}

TEST(Boundary, NaNOnAnExcludedPatchDoesNotSpread)
{
    const testMesh mesh = box(5, 5, 5).build();
    auto field = linearField(slope3D).on(*mesh);
    field.ref().boundaryFieldRef()[0] ==
        std::numeric_limits<scalar>::quiet_NaN();

    for (const string& scheme : defaultSchemes())
    {
        if (!contains(scheme, "correctedGauss"))
        {
            const auto result = gradient(scheme + " exclude xMin", field());
            vectorField values(result());
            values.append(result().boundaryField()[0]);
            EXPECT_LT(sum(mag(values - slope3D)), 200 * tight) << scheme;
        }
    }
}

TEST(Mixed, EqualsFixedValueAtOneAndFixedGradientAtZero)
{
    const testMesh mesh = box(4, 4, 3).build();
    auto field = wavyVector().on(*mesh, "mixed");
    for (const scalar f : {1, 0, 1})
    {
        setFractions(field.ref(), [=](const point&) { return f; });
        expectSameAsWhole(
            field(),
            wavyVector().on(*mesh, f > 0 ? "fixedValue" : "fixedGradient")());
    }
}

TEST(Mixed, StaysExactWhileItsFractionChanges)
{
    const testMesh mesh = box(5, 4, 3).build();
    const auto known = linearField(slope3D);
    auto field = known.on(*mesh, "mixed");
    for (const scalar step : {1, 2, 3})
    {
        // Only some faces change from step to step
        setFractions(
            field.ref(), [=](const point& x)
            { return x.y() < 0.4 ? 0.3 : sqr(sin(5 * step * cmptSum(x))); });
        expectExact(known, field());
    }
}

TEST(PartialSlip, SitsBetweenFootAndCentre)
{
    SKIP_ON_OPENFOAM_ORG("refValue in partialSlip");
    const testMesh mesh = box(4, 4, 4).build();
    const auto known = linearField(alongXMin);
    auto field = known.on(*mesh);
    const vectorField exact(field().boundaryField()[0]);

    OStringStream entries;
    entries.precision(17);
    entries << "type partialSlip; valueFraction uniform 0.3; refValue "
               "nonuniform List<vector> "
            << exact << ';';
    setCondition(field.ref(), entries.str());
    field.ref().correctBoundaryConditions();
    expectExact(known, field());
}

} // namespace Foam::taylorGauss::test
