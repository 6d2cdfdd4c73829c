// SPDX-License-Identifier: GPL-3.0-or-later

#include "checks.H"
#include "surfaceFields.H"

namespace Foam::taylorGauss::test
{

namespace
{

const List<string> pressureScheme(1, "pressureTaylorGauss");

} // namespace

TEST(PressureTaylorGauss, IsExactForLinearFieldsOnEveryKindOfPatch)
{
    const std::vector<std::pair<box, vector>> kinds{
        {box(4, 4, 3).with(cellShapes::tetrahedra), slope3D},
        {box(4, 4, 3).side(0, "symmetryPlane"), {0, 1, 2}},
        {box(4, 4, 3).periodic(0), {0, 1, 2}},
        {box(4, 4, 3).quarterTurn(), {0, 0, 1}},
        {box(5, 4, 1).wedge(), {1, 0, 0}}};
    for (const auto& [kind, slope] : kinds)
    {
        SCOPED_TRACE(kind.sides[0] + kind.sides[4]);
        expectExact(linearField(slope), *kind.build(), tight, pressureScheme);
    }
}

TEST(PressureTaylorGauss, ConservesWhereItsLimiterActs)
{
    const testMesh mesh = box(5, 5, 4).with(cellShapes::tetrahedra).build();
    const knownField<scalar> step{
        [](const point& x) { return scalar(cmptSum(x) > 1.4); },
        [](const point&) { return vector::zero; }};
    const auto field = step.on(*mesh);
    const vectorField result(gradient(pressureScheme[0], field())());

    vector force(Zero);
    for (const fvPatchScalarField& values : field().boundaryField())
    {
        force += sum(values.patch().Sf() * values);
    }
    EXPECT_LT(mag(sum(mesh->cellVolumes() * result) - force), tight);
    EXPECT_GT(
        distance(result, gradient("conservativeTaylorGauss", field())()), 0.1);
}

TEST(PressureTaylorGauss, IsTheLimitedGradientInASliverAndItsNeighboursAlone)
{
    box square(8, 8, 1);
    square.jitter = 0.05;
    square.with(cellShapes::prisms);
    const testMesh mesh = square.build(
        [&](const labelVector& node)
        {
            // This node comes close to the next one along x
            const bool isMoved = node.x() == 4 && node.y() == 4;
            const point here = square.position(node);
            const point next = square.position(node + labelVector(1, 0, 0));
            return isMoved ? point(0.01 * here + 0.99 * next) : here;
        });

    const vectorField& centres = mesh->cellCentres();
    scalarField ratios(centres.size(), scalar(0));
    forAll(mesh->owner(), facei)
    {
        const label a = mesh->owner()[facei], b = mesh->neighbour()[facei];
        const scalar w = mesh->weights()[facei];
        const scalar skew =
            mesh->magSf()[facei] *
            mag(mesh->Cf()[facei] - w * centres[a] - (1 - w) * centres[b]);
        ratios[a] += skew / mesh->V()[a];
        ratios[b] += skew / mesh->V()[b];
    }
    ASSERT_GT(max(ratios), 8);

    const auto field = wavyScalar().on(*mesh);
    const vectorField ours(gradient(pressureScheme[0], field())());
    const vectorField limited(
        gradient("pointLimited robustTaylorGauss 1", field())());
    forAll(ours, celli)
    {
        const scalarField around(ratios, mesh->cellCells()[celli]);
        EXPECT_EQ(
            ours[celli] == limited[celli], max(ratios[celli], max(around)) > 8)
            << celli;
    }
}

TEST(PressureGradient, IsRememberedOnlyWhileThePressureStaysTheSame)
{
    const testMesh mesh = box(4, 4, 3).with(cellShapes::tetrahedra).build();
    volScalarField p("p", wavyScalar().on(*mesh)());
#ifdef OPENFOAM
    mesh->setFluxRequired("p");
#else
    mesh->schemes().setFluxRequired("p");
#endif
    const auto expectFresh = [&]
    {
        const volScalarField other("other", p);
        for (const char* scheme :
             {"pressureTaylorGauss", "conservativeTaylorGauss"})
        {
            const volVectorField expected(gradient(scheme, other));
            for (int call = 0; call < 2; ++call)
            {
                tmp<volVectorField> found = gradient(scheme, p);
                EXPECT_EQ(distance(found(), expected), 0) << scheme;
                EXPECT_EQ(
                    distance(
                        found().boundaryField()[0],
                        expected.boundaryField()[0]),
                    0);
                found.ref() *= 2;
            }
        }
    };
    expectFresh();
    p[7] += 1;
    expectFresh();
    p.boundaryFieldRef()[0] == 3;
    expectFresh();
}

TEST(PressureTaylorGauss, TakesTheOptionsOfTheConservativeSum)
{
    const testMesh mesh = box(4, 4, 3).build();
    const auto known = linearField(slope3D);
    auto field = known.on(*mesh);
    field.ref().boundaryFieldRef()[0] == 1000;
    EXPECT_LT(
        max(known.errors("pressureTaylorGauss exclude xMin", field())), tight);
    EXPECT_TRUE(holds(
        failureOf([&] { gradient("pressureTaylorGauss 1", field()); }),
        "Stray number '1'"));
}

} // namespace Foam::taylorGauss::test
