// SPDX-License-Identifier: GPL-3.0-or-later

#include "checks.H"

namespace Foam::taylorGauss::test
{

TEST(LinearField, IsExactOnPerturbedMeshesInTwoDimensions)
{
    for (const bool triangles : {false, true})
    {
        const testMesh mesh = paperMesh("perturbed", 1, triangles);
        expectExact(linearField(slope2D), *mesh);
        expectExact(linearField(jacobian2D), *mesh);
        EXPECT_GT(
            max(linearField(slope2D).errors("Gauss linear", *mesh)), 0.01);
    }
}

TEST(LinearField, IsExactOnWarpedHexahedraPrismsAndTetrahedra)
{
    for (const cellShapes shapes :
         {cellShapes::hexahedra, cellShapes::prisms, cellShapes::tetrahedra})
    {
        box cube(5, 4, 4);
        cube.seed = 10 + unsigned(shapes);
        const testMesh mesh = cube.with(shapes).build();
        expectExact(linearField(slope3D), *mesh);
        expectExact(linearField(jacobian3D), *mesh);
        EXPECT_GT(
            max(linearField(slope3D).errors("Gauss linear", *mesh)), 0.01);
        EXPECT_GT(
            max(linearField(slope3D).errors("correctedGauss none", *mesh)),
            0.01);
    }
}

TEST(LinearField, IsExactBesideHangingNodes)
{
    expectExact(linearField(slope2D), *paperMesh("refined", 0));
    expectExact(linearField(slope2D), *paperMesh("refined", 0, true));
}

TEST(LinearField, IsExactInOneDimension)
{
    const testMesh mesh = box(7, 1, 1).build();
    expectExact(linearField(vector(2, 0, 0)), *mesh);
    expectExact(linearField(vector(1, 0, 0) * slope3D), *mesh);
}

TEST(LinearField, IsExactInAPlaneThatIsAlongNoAxis)
{
    const tensor turn = obliqueRotation();
    const testMesh mesh =
        box(6, 5, 1).mappedBy([&](const point& p) { return turn & p; }).build();
    expectExact(linearField(turn & slope2D), *mesh);
    expectExact(linearField(turn & jacobian2D), *mesh);
}

TEST(LinearField, IsExactOnObliqueCellsOfAspectRatioOneMillion)
{
    // The field's own rounding, over a cell's thickness, is near 1e-9
    const tensor turn = obliqueRotation();
    for (const label nz : {1, 4})
    {
        box thin(5, 5, nz);
        thin.map = [&](const point& p)
        { return turn & point(p.x(), 1e-6 * p.y(), p.z()); };
        const testMesh mesh = thin.build();
        const auto known = linearField(turn & slope2D);
        List<string> schemes(defaultSchemes());
        schemes[indexIn(schemes, "correctedGauss taylorGauss")] =
            "taylorGauss 2";
        schemes[indexIn(schemes, "conservativeTaylorGauss")] = "taylorGauss 0";

        // The inner gradient's round-off along a cell, 1e-16 times the aspect
        // ratio, shifts face values, which are then divided by the thickness
        const scalar squaredAspectRatio = 1e12;

        // The shift is that of the jitter, unless a face's centre is off the
        // face. openfoam.org puts it there if a face's warp exceeds its width.
        scalar shift = thin.jitter;
        forAll(mesh->faces(), facei)
        {
            const pointField corners(
                mesh->faces()[facei].points(mesh->points()));
            const scalar off =
                5 * mag(mesh->faceCentres()[facei] - average(corners));
            shift = off > 1 ? max(shift, off) : shift;
        }
        EXPECT_TRUE(isOpenfoamOrg || shift == thin.jitter);

        for (const char* sum :
             {"correctedGauss taylorGauss", "conservativeTaylorGauss"})
        {
            EXPECT_LT(
                max(known.errors(sum, *mesh)),
                1e-16 * squaredAspectRatio * sqr(shift))
                << sum;
        }

        const std::string log = logOf(
            [&] { expectExact(known, known.on(*mesh)(), 1e-7, schemes); });
        EXPECT_FALSE(holds(log, "least-squares weights"));
        EXPECT_FALSE(holds(log, "fewer directions"));
    }
}

//- Compare with the mesh mapped by a rotation times a scale
void expectCovariant(const tensor& map, const label nz)
{
    box cube(5, 4, nz);
    const testMesh mesh = cube.build();
    const testMesh mapped =
        cube.mappedBy([&](const point& p) { return map & p; }).build();

    const tensor back = map.T() / (map & map.T()).xx();
    const knownField<scalar> f = wavyScalar();
    const knownField<scalar> g{
        [&](const point& x) { return f.value(back & x); },
        [&](const point& x) { return f.gradient(back & x) & back; }};

    for (const char* condition : {"fixedValue", "fixedGradient"})
    {
        for (const string& scheme : exactSchemes())
        {
            const vectorField result(
                gradient(scheme, g.on(*mapped, condition)())()
                    .primitiveField() &
                map);
            EXPECT_LT(
                distance(gradient(scheme, f.on(*mesh, condition)())(), result),
                10 * tight)
                << scheme << ' ' << condition;
        }
    }
}

TEST(Gradient, TurnsWithTheMesh)
{
    expectCovariant(obliqueRotation(), 1);
    expectCovariant(obliqueRotation(), 4);
}

TEST(Gradient, ScalesFromAMicrometreToAThousandKilometres)
{
    for (const scalar size : {1e-6, 1e6})
    {
        expectCovariant(size * tensor::I, 1);
        expectCovariant(size * tensor::I, 4);
    }
}

TEST(Gradient, DoesNotDependOnTheNumbering)
{
    const box cube(5, 4, 3);
    const testMesh mesh = cube.build();
    const testMesh renumbered = box(4, 3, 5).build(
        [&](const labelVector& node)
        { return cube.position({5 - node.z(), node.x(), 3 - node.y()}); });
    expectSameAsWhole(wavyVector().on(*renumbered)(), wavyVector().on(*mesh)());
}

} // namespace Foam::taylorGauss::test
