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

void expectCornersTakeTheirFacesBack(const fvMesh& mesh, const vector& slope)
{
    const label nCorners = countCorners(mesh);
    ASSERT_GT(nCorners, 0);

    const auto known = linearField(slope);
    for (const std::string scheme :
         {"taylorGauss", "interpTaylorGauss", "balancedTaylorGauss",
          "weightedLeastSquares", "weightedLeastSquaresArea"})
    {
        const std::string log = logOf(
            [&]
            {
                expectExact(
                    known, mesh, tight,
                    List<string>(1, scheme + " exclude wall"));
            });
        EXPECT_TRUE(holds(
            log, "; " + name(nCorners) + " cells fell back (" + name(nCorners) +
                     " to their excluded faces)"));
    }
}

} // namespace

TEST(Fallback, CornerTrianglesTakeTheirExcludedFacesBack)
{
    expectCornersTakeTheirFacesBack(
        *box(5, 6, 1).with(cellShapes::prisms).build(), slope2D);
}

TEST(Fallback, CornerTetrahedraTakeTheirExcludedFacesBack)
{
    expectCornersTakeTheirFacesBack(
        *box(3, 3, 3).with(cellShapes::tetrahedra).build(), slope3D);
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
            if (!scheme.contains("correctedGauss") &&
                !scheme.contains("quadratic"))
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
    rowSolver solver({weighRow<taylorGaussWeights>, 1, false});
    rowSamples row;
    row.directions = &directions;
    const auto solved = [&](const cellRule expected)
    {
        EXPECT_EQ(solver.solve(row), expected);
        vector sum(Zero);
        forAll(row.samples, i)
        {
            sum += solver.coefficients()[i] * (row.samples[i].offset & slope3D);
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
            mesh->movePoints(2 * mesh->points());
            gradient("taylorGauss 1", wavyScalar().on(*mesh)());
        });
    EXPECT_EQ(std::count(log.begin(), log.end(), '\n'), 1) << log;
    EXPECT_TRUE(holds(log, "selected 'taylorGauss 1'"));
    EXPECT_TRUE(holds(log, "worst |sum(c D) - I| = "));
}

} // namespace Foam::taylorGauss::test
