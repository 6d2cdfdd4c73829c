// SPDX-License-Identifier: GPL-3.0-or-later

#include "checks.H"
#include "convergence.H"

namespace Foam::taylorGauss::test
{

namespace
{

knownField<scalar> parabola(const vector& slope, const tensor& jacobian)
{
    const symmTensor hessian = symm(jacobian & jacobian.T());
    return {
        [=](const point& x) { return (slope & x) + (hessian && sqr(x)) / 2; },
        [=](const point& x) { return slope + (hessian & x); }};
}

const List<string> quadratic(1, "quadraticLeastSquares");

} // namespace

TEST(Quadratic, IsExactForQuadraticFieldsInTwoDimensions)
{
    expectExact(
        parabola(slope2D, jacobian2D), *paperMesh("perturbed", 2), tight,
        quadratic);
    expectExact(
        parabola(slope2D, jacobian2D), *paperMesh("perturbed", 2, true), tight,
        quadratic);
}

TEST(Quadratic, IsExactForQuadraticFieldsInThreeDimensions)
{
    expectExact(
        parabola(slope3D, jacobian3D), *paperMesh("cube", 0), tight, quadratic);
    expectExact(
        parabola(slope3D, jacobian3D), *paperMesh("cube", 0, true), tight,
        quadratic);
}

TEST(Quadratic, IsExactForQuadraticFieldsBesideMixedWalls)
{
    const testMesh mesh = box(6, 5, 4).build();
    const auto known = parabola(slope3D, jacobian3D);
    auto field = known.on(*mesh, "mixed");
    setFractions(
        field.ref(), [](const point& x) { return sqr(sin(9 * cmptSum(x))); });
    expectExact(known, field(), tight, quadratic);
}

TEST(Quadratic, IsSecondOrderOnRandomTrianglesAndQuadrilaterals)
{
    for (const bool triangles : {false, true})
    {
        for (const char* condition : {"fixedValue", "fixedGradient"})
        {
            const auto orders =
                study{"perturbed", tanhField(), triangles, condition}.orders(
                    quadratic, 2, 5);
            EXPECT_GT(orders[0].mean, 1.8) << triangles << condition;
            EXPECT_GT(orders[0].max, 1.8) << triangles << condition;
        }
    }
}

TEST(Quadratic, IsSecondOrderOnThePerturbedCube)
{
    const auto orders = study{"cube", wavyScalar()}.orders(quadratic, 1, 3);
    EXPECT_GT(orders[0].mean, 1.8);
    EXPECT_GT(orders[0].max, 1.8);
}

TEST(Quadratic, IsFiftyTimesBetterThanTaylorGaussOnRandomTriangles)
{
    box square(96, 96, 1);
    square.jitter = 0.25;
    const testMesh mesh = square.with(cellShapes::prisms).build();
    EXPECT_GT(
        average(tanhField().errors("taylorGauss 1", *mesh)),
        50 * average(tanhField().errors(quadratic[0], *mesh)));
}

TEST(PointStencils, BeatTaylorGaussOnThinRandomTriangles)
{
    const auto errors = study{"harc", radialField(), true}.errors(
        {"taylorGauss 1", "weightedLeastSquares stencil points", quadratic[0]},
        5);
    EXPECT_GT(errors[0].mean, 3 * errors[1].mean);
    EXPECT_GT(errors[0].mean, 10 * errors[2].mean);
}

} // namespace Foam::taylorGauss::test
