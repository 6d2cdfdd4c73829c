// SPDX-License-Identifier: GPL-3.0-or-later

#include "checks.H"
#include "conditionText.H"
#include "gradOperator.H"
#include "simpleMatrix.H"

namespace Foam::taylorGauss::test
{

namespace
{

label countOf(
    const cellRule rule,
    const fvMesh& mesh,
    const string& entry = "robustTaylorGauss")
{
    const auto field = wavyScalar().on(mesh);
    const List<cellRule> rules = gradOperator<scalar>(entry, field()).rules();
    return label(std::count(rules.begin(), rules.end(), rule));
}

const List<string> robust(1, "robustTaylorGauss");

//- Thin layers that meet xMin and xMax at 45 degrees
box leaningWake()
{
    box kind(4, 8, 1);
    kind.jitter = 0;
    return kind.mappedBy([](const point& p)
                         { return point(p.x(), p.x() + 1e-3 * p.y(), p.z()); });
}

//- The slope of the plane that best fits the cells and the fixed values round a
//  point, with weights 1/r^2. xMin is a symmetry plane.
vector slopeAt(const volScalarField& field, const label pointi)
{
    const fvMesh& mesh = field.mesh();
    const point& node = mesh.points()[pointi];
    simpleMatrix<scalar> equations(4, 0, 0);
    const auto add = [&](const point& place, const scalar value)
    {
        for (int image = 0; image <= (node.x() < SMALL); ++image)
        {
            const vector r = place - node;
            const std::array<scalar, 4> row{
                image ? -r.x() : r.x(), r.y(), r.z(), 1};
            for (label i = 0; i < 4; ++i)
            {
                equations.source()[i] += row[i] * value / magSqr(r);
                for (label j = 0; j < 4; ++j)
                {
                    equations(i, j) += row[i] * row[j] / magSqr(r);
                }
            }
        }
    };

    for (const label celli : mesh.pointCells()[pointi])
    {
        add(mesh.cellCentres()[celli], field[celli]);
    }
    for (label patchi = 1; patchi < mesh.boundary().size(); ++patchi)
    {
        const fvPatch& patch = mesh.boundary()[patchi];
        forAll(patch, i)
        {
            if (verticesOf(patch, i).which(pointi) >= 0)
            {
                add(patch.Cf()[i], field.boundaryField()[patchi][i]);
            }
        }
    }
    const scalarField plane(equations.LUsolve());
    return {plane[0], plane[1], plane[2]};
}

} // namespace

TEST(Robust, GivesATetrahedronTheMeanOfThePlanesAtItsNodes)
{
    const testMesh mesh = box(4, 3, 3)
                              .with(cellShapes::tetrahedra)
                              .side(0, "symmetryPlane")
                              .build();
    const auto field = wavyScalar().on(*mesh);
    vectorField expected(mesh->nCells(), Zero);
    forAll(expected, celli)
    {
        for (const label pointi : mesh->cellPoints()[celli])
        {
            expected[celli] += slopeAt(field(), pointi) / 4;
        }
    }
    EXPECT_LT(
        distance<vector>(gradient(robust[0], field())(), expected), tight);
}

TEST(Robust, IsExactInTetrahedraBesideACyclic)
{
    const testMesh mesh =
        box(3, 3, 3).with(cellShapes::tetrahedra).periodic(0).build();
    expectExact(linearField(vector(0, 0.7, -0.4)), *mesh, tight, robust);
}

TEST(Robust, EqualsGaussLinearWithoutSkewnessHoweverStretched)
{
    box graded(5, 6, 4);
    graded.jitter = 0;
    graded.periodic(2).side(0, "symmetryPlane").map = [](const point& p)
    { return point(exp(p.x()), 1e-5 * exp(6 * p.y()), p.z()); };
    const testMesh mesh = graded.build();
    for (const char* condition : {"fixedValue", "fixedGradient"})
    {
        const auto field = wavyScalar().on(*mesh, condition);
        const vectorField stock(gradient("Gauss linear", field())());
        EXPECT_LT(distance(gradient(robust[0], field())(), stock), 1e-9);
    }
    EXPECT_EQ(countOf(cellRule::usual, *mesh), mesh->nCells());
}

TEST(Robust, TakesTetrahedraAndTrianglesAsSimplicesButNotPrisms)
{
    EXPECT_EQ(
        countOf(
            cellRule::simplex,
            *box(3, 3, 3).with(cellShapes::tetrahedra).build()),
        162);
    EXPECT_EQ(
        countOf(
            cellRule::simplex, *box(3, 3, 1).with(cellShapes::prisms).build()),
        18);
    EXPECT_EQ(
        countOf(
            cellRule::simplex,
            *box(3, 3, 1).wedge().with(cellShapes::prisms).build()),
        18);
    EXPECT_EQ(
        countOf(
            cellRule::simplex, *box(3, 3, 3).with(cellShapes::prisms).build()),
        0);
}

TEST(Robust, WidensDistortedCellsAndFollowsThemAsTheMeshMoves)
{
    const testMesh mesh = pushedSquares(0.1);
    const testMesh fresh = pushedSquares(1);
    EXPECT_EQ(countOf(cellRule::distorted, *mesh), 0);

    const pointField before(mesh->points());
    moveTo(*mesh, fresh->points());
    EXPECT_GT(countOf(cellRule::distorted, *mesh), 0);
    expectExact(
        linearField(jacobian2D), linearField(jacobian2D).on(*mesh)(), tight,
        robust);
    EXPECT_LT(
        distance<vector>(
            gradient(robust[0], wavyScalar().on(*mesh)())(),
            gradient(robust[0], wavyScalar().on(*fresh)())()),
        tight);

    moveTo(*mesh, before);
    EXPECT_EQ(countOf(cellRule::distorted, *mesh), 0);
    expectExact(linearField(jacobian2D), *mesh, tight, robust);
}

TEST(Robust, TakesAValueAtTheFaceCentreWhereItsFootIsFar)
{
    const testMesh mesh = leaningWake().build();
    const std::string log =
        logOf([&] { EXPECT_EQ(countOf(cellRule::centredFace, *mesh), 16); });
    EXPECT_TRUE(holds(
        log, "16 usual, 0 tetrahedra or triangles, 0 distorted, 16 with a "
             "boundary value at the face centre"));
    expectExact(
        linearField(slope2D), linearField(slope2D).on(*mesh)(), 1e-9, robust);

    // A field that changes across the layers only must get no gradient along
    // them
    const auto across = linearField(vector(-1, 1, 0));
    auto field = across.on(*mesh);
    setCopyingCondition(field.ref(), "zeroGradient", 1);
    EXPECT_LT(max(across.errors(robust[0], field())), 1e-9);
    EXPECT_GT(max(across.errors("taylorGauss", field())), 0.1);
}

TEST(Robust, WidensWhereExcludeLeavesTooFewFaces)
{
    const testMesh mesh = box(3, 3, 3).with(cellShapes::tetrahedra).build();
    const List<string> scheme(1, "robustTaylorGauss exclude wall");
    expectExact(
        linearField(slope3D), linearField(slope3D).on(*mesh, "zeroGradient")(),
        tight, scheme);
    EXPECT_GT(countOf(cellRule::widened, *mesh, scheme[0]), 0);
}

} // namespace Foam::taylorGauss::test
