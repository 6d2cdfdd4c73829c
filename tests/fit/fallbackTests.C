// SPDX-License-Identifier: GPL-3.0-or-later

#include "checks.H"
#include "familyWeights.H"
#include "rowSolver.H"

namespace Foam::taylorGauss::test
{

namespace
{

//- The cells with fewer inner faces than the mesh has dimensions
label countCorners(const fvMesh& mesh)
{
    const labelListList& neighbours = mesh.cellCells();
    return label(
        std::count_if(
            neighbours.begin(), neighbours.end(), [&](const labelList& cells)
            { return cells.size() < mesh.nSolutionD(); }));
}

void expectCornersWiden(const fvMesh& mesh, const vector& slope)
{
    const label nCorners = countCorners(mesh);
    ASSERT_GT(nCorners, 0);

    // These values are wrong, so using any would show
    const auto known = linearField(slope);
    const auto field = known.on(mesh, "zeroGradient");
    for (const std::string scheme :
         {"taylorGauss", "interpTaylorGauss", "balancedTaylorGauss",
          "weightedLeastSquares", "weightedLeastSquaresArea"})
    {
        const std::string log = logOf(
            [&]
            {
                expectExact(
                    known, field(), tight,
                    List<string>(1, scheme + " exclude wall"));
            });
        EXPECT_TRUE(holds(
            log, "; " + name(nCorners) + " cells fell back (" + name(nCorners) +
                     " to a wider stencil)"));
    }
}

} // namespace

TEST(Fallback, CornerTrianglesWidenRatherThanUseExcludedValues)
{
    expectCornersWiden(*box(5, 6, 1).with(cellShapes::prisms).build(), slope2D);
}

TEST(Fallback, CornerTetrahedraWidenRatherThanUseExcludedValues)
{
    expectCornersWiden(
        *box(3, 3, 3).with(cellShapes::tetrahedra).build(), slope3D);
}

TEST(Fallback, ExcludedValuesServeOnlyTheDirectionThatIsOpen)
{
    // One cell across, and sheared so that the walls' faces lie along it too
    box channel(6, 1, 1);
    channel.jitter = 0;
    channel.side(2, "wall").side(3, "wall").map = [](const point& p)
    { return point(p.x() + 0.2 * p.y(), p.y(), p.z()); };
    const testMesh mesh = channel.build();
    const auto known = linearField(slope2D);
    auto field = known.on(*mesh);
    const List<string> scheme(1, "taylorGauss exclude (yMin yMax)");
    EXPECT_TRUE(holds(
        logOf([&] { expectExact(known, field(), tight, scheme); }),
        "6 to their excluded faces"));

    field.ref().boundaryFieldRef()[2] == 7;
    EXPECT_LT(
        max(
            mag(gradient(scheme[0], field())().primitiveField().component(0) -
                slope2D.x())),
        tight);
}

TEST(Noise, IsWarnedOfInADistortedCellButNotInStretchedOnes)
{
    const auto logOn = [](const testMesh& mesh)
    {
        return logOf(
            [&]
            {
                gradient(
                    "taylorGauss", wavyScalar().on(*mesh, "zeroGradient")());
            });
    };

    for (const cellShapes shapes : {cellShapes::hexahedra, cellShapes::prisms})
    {
        box thin(12, 12, 1);
        thin.map = [](const point& p)
        { return obliqueRotation() & point(p.x(), 1e-4 * p.y(), p.z()); };
        EXPECT_FALSE(
            holds(logOn(thin.with(shapes).build()), "amplifies noise"));
    }

    // As four nodes are pushed out of place, sum V D in a cell passes through
    // a singular matrix
    bool hasWarned = false;
    for (label step = 0; step < 500 && !hasWarned; ++step)
    {
        const std::string log = logOn(pushedSquares(0.7 + 8e-4 * scalar(step)));
        hasWarned =
            holds(log, "amplifies noise") && holds(log, "times as much at (");
    }
    EXPECT_TRUE(hasWarned);
}

TEST(Fallback, IsBlindToAspectRatioScaleAndRotation)
{
    box thin(5, 6, 1);
    thin.map = [](const point& p)
    { return 1e-3 * obliqueRotation() & point(p.x(), 1e-5 * p.y(), p.z()); };
    const testMesh mesh = thin.with(cellShapes::prisms).build();
    const label nCorners =
        countCorners(*box(5, 6, 1).with(cellShapes::prisms).build());

    const std::string log = logOf(
        [&]
        { gradient("taylorGauss exclude wall", wavyScalar().on(*mesh)()); });
    EXPECT_TRUE(holds(log, "; " + name(nCorners) + " cells fell back"));
}

TEST(Fallback, DoesNotFireOnThePapersMeshes)
{
    for (const char* family :
         {"elliptic", "refined", "perturbed", "harc", "harco"})
    {
        const testMesh mesh = paperMesh(family, 3);
        const auto field = wavyScalar().on(*mesh);
        for (const string& scheme : exactSchemes())
        {
            if (!contains(scheme, "correctedGauss") &&
                !contains(scheme, "conservative") &&
                !contains(scheme, "quadratic"))
            {
                EXPECT_TRUE(holds(
                    logOf([&] { gradient(scheme, field()); }),
                    "; 0 cells fell back;"))
                    << family;
            }
        }
    }
}

TEST(Fallback, QuadraticDropsToLinearBetweenExcludedWallsTwoCellsApart)
{
    box channel(6, 2, 1);
    channel.jitter = 0;
    const testMesh mesh = channel.build();
    const std::string log = logOf(
        [&]
        {
            expectExact(
                linearField(slope2D), *mesh, tight,
                List<string>(1, "quadraticLeastSquares exclude (yMin yMax)"));
        });
    EXPECT_TRUE(holds(log, "12 cells fell back (12 to a linear fit)"));
}

TEST(Fallback, TakesLeastSquaresWeightsAndThenFewerDirections)
{
    const meshDirections directions;
    rowSamples row;
    row.directions = &directions;
    const auto solved = [&](const cellRule expected)
    {
        List<vector> c;
        EXPECT_EQ(
            solveRow({weighingBy<taylorGaussWeights>, 1, false}, row, false, c),
            expected);
        vector sum(Zero);
        forAll(row.samples, i)
        {
            sum += c[i] * (row.samples[i].offset & slope3D);
        }
        return sum;
    };

    // All faces are parallel, and the samples lie in the x-y plane
    for (const vector& offset :
         {vector(1, 0, 0), vector(1, 2, 0), vector(-1, 1, 0)})
    {
        row.append({{offset, {1, 0, 0}, offset}, 1, false});
    }
    EXPECT_LT(mag(solved(cellRule::fewerDirections) - slope2D), tight);

    row.append({{{1, 0, 1}, {1, 0, 0}, {1, 0, 1}}, 1, false});
    EXPECT_LT(mag(solved(cellRule::leastSquares) - slope3D), tight);
}

TEST(SetUpLog, HasOneLineForEachEntry)
{
    const testMesh mesh = box(4, 4, 1).build();
    const std::string log = logOf(
        [&]
        {
            gradient("taylorGauss", wavyScalar().on(*mesh)());
            gradient(
                "taylorGauss 1.0", wavyVector().on(*mesh, "fixedGradient")());
            moveTo(*mesh, 2 * mesh->points());
            gradient("taylorGauss 1", wavyScalar().on(*mesh)());
        });
    EXPECT_EQ(std::count(log.begin(), log.end(), '\n'), 1) << log;
    EXPECT_TRUE(holds(log, "selected 'taylorGauss 1'"));
    EXPECT_TRUE(holds(log, "worst |sum(c D) - I| = "));
}

} // namespace Foam::taylorGauss::test
