// SPDX-License-Identifier: GPL-3.0-or-later

#include "assembledOperator.H"
#include "checks.H"
#include "faceRows.H"
#include "familyGrad.H"
#include "gradOperator.H"

namespace Foam::taylorGauss::test
{

TEST(Cache, FollowsAMovingMeshAndKeepsItsAddressing)
{
    box cube(4, 4, 3);
    const testMesh mesh = cube.build();
    expectExact(linearField(slope3D), *mesh);
    const auto addressing = faceRows(meshGeometry::of(*mesh))[0].layout;

    cube.seed = 2;
    moveTo(*mesh, obliqueRotation() & cube.build()->points());
    expectExact(linearField(slope3D), *mesh);
    EXPECT_EQ(faceRows(meshGeometry::of(*mesh))[0].layout, addressing);
}

TEST(Cache, GivesAMovedMeshWhatItGivesAFreshOne)
{
    const auto resultOn = [](const fvMesh& mesh, const string& scheme)
    {
        auto field = wavyScalar().on(mesh, "mixed");
        setFractions<scalar>(field.ref(), [](const point&) { return 0.3; });
        return vectorField(gradient(scheme, field())());
    };

    box after(7, 4, 3);
    after.seed = 2;
    for (const string& scheme : exactSchemes())
    {
        const testMesh moved = box(7, 4, 3).build();
        const testMesh fresh = after.build();
        resultOn(*moved, scheme);
        moveTo(*moved, fresh->points());
        EXPECT_LT(
            distance(resultOn(*moved, scheme), resultOn(*fresh, scheme)), tight)
            << scheme;
    }
}

namespace
{

//- Motions of the unit cube: rigid ones, and one that bends half of it
const std::array<pointMap, 3> motions{
    [](const point& p) { return point(obliqueRotation() & p); },
    [](const point& p) { return point(p + vector(0.1, 0.2, 0.3)); },
    [](const point& p)
    { return point(p + sqr(max(p.z() - 0.5, 0.0)) * vector(0.1, 0.1, 0)); }};

void moveBy(fvMesh& mesh, const pointMap& motion)
{
    pointField points(mesh.points());
    std::transform(points.begin(), points.end(), points.begin(), motion);
    moveTo(mesh, points);
}

} // namespace

TEST(Cache, GivesWhatStoodStillOrMovedRigidlyWhatItGivesAFreshMesh)
{
    const List<string> schemes{
        "robustTaylorGauss", "conservativeTaylorGauss",
        "pointLimited robustTaylorGauss 1", "quadraticLeastSquares"};
    box aligned(14, 10, 10);
    aligned.jitter = 0;
    for (const box& cube :
         {aligned, box(14, 10, 10), box(10, 5, 5).with(cellShapes::tetrahedra)})
    {
        const testMesh moved = cube.build();
        for (const int motion : {1, 1, 2, 2, 0, 0})
        {
            moveBy(*moved, motions[motion]);
            const testMesh fresh = cube.build();
            moveTo(*fresh, moved->points());
            for (const string& scheme : schemes)
            {
                EXPECT_LT(
                    distance<vector>(
                        gradient(scheme, wavyScalar().on(*moved)())(),
                        gradient(scheme, wavyScalar().on(*fresh)())()),
                    tight)
                    << scheme << ", motion " << motion;
            }
        }
    }
}

TEST(Cache, WeighsAgainOnlyTheRowsThatAMotionHasDeformed)
{
    SKIP_ON_OPENFOAM_ORG("moving mesh without a case");
    static label nSlices = 0;
    schemeDefinition counting = weighedBy<taylorGaussWeights>();
    counting.weigh.ofRows = [](auto... arguments)
    {
        ++nSlices;
        weighingBy<taylorGaussWeights>.ofRows(arguments...);
    };

    // The 18^3 inner cells of 20^3 are 73%, and 7 of their 18 layers stay still
    // with all their neighbours.
    const testMesh mesh = box(20, 20, 20).build();
    const auto slicesAfter = [&](const pointMap& motion)
    {
        moveBy(*mesh, motion);
        nSlices = 0;
        const auto field = wavyScalar().on(*mesh);
        const assembledOperator<scalar> op({"counting", counting}, field());
        return scalar(nSlices);
    };
    const scalar all = slicesAfter(motions[2]);
    EXPECT_NEAR(slicesAfter(motions[2]) / all, 1 - 0.73 * 7 / 18, 0.02);
    EXPECT_NEAR(slicesAfter(motions[1]) / all, 1 - 0.73, 0.02);
    EXPECT_NEAR(slicesAfter(motions[0]) / all, 1 - 0.73, 0.02);
}

TEST(Cache, LosesOnlyWhatWasMadeInAScopeOrIsReleased)
{
    const testMesh mesh = box(4, 4, 3).build();
    const auto field = wavyScalar().on(*mesh);
    const vectorField first(gradient("taylorGauss", field())());
    const std::size_t nBefore = meshCache::of(*mesh).size();
    {
        const setUpScope scope(*mesh);
        gradient("taylorGauss", field());
        gradient("quadraticLeastSquares", field());
        gradient("taylorGauss", wavyScalar().on(*mesh, "fixedGradient")());
        EXPECT_GT(meshCache::of(*mesh).size(), nBefore);
    }
    EXPECT_EQ(meshCache::of(*mesh).size(), nBefore);

    const gradOperator<scalar> op("taylorGauss", field());
    op.release();
    EXPECT_LT(meshCache::of(*mesh).size(), nBefore);
    EXPECT_EQ(distance(op.grad()(), first), 0);
}

TEST(Cache, GetsNoWideRowsInASingleUseWhoseResultIsTheSame)
{
    // Its 2058 cells make three batches.
    const testMesh mesh = box(7, 7, 7).with(cellShapes::tetrahedra).build();
    const auto field = wavyScalar().on(*mesh, "fixedGradient");
    const gradOperator<scalar> op("quadraticLeastSquares", field());
    vectorField once;
    List<cellRule> rules;
    {
        const singleUseScope scope;
        once = op.grad()();
        rules = op.rules();

        // Outside the scope, release() would look for another kind of stencil.
        const std::size_t nBefore = meshCache::of(*mesh).size();
        op.release();
        EXPECT_EQ(meshCache::of(*mesh).size(), nBefore);
    }

    EXPECT_LT(distance(op.grad()(), once), 1e-12);
    EXPECT_TRUE(op.rules() == rules);
}

TEST(Cache, IsFreedWhenTheFilesOfTheCaseAreReadAgain)
{
    const testMesh mesh = box(4, 4, 3).build();
    expectExact(linearField(slope3D), *mesh);
    mesh->readModifiedObjects();
    EXPECT_EQ(meshCache::of(*mesh).size(), 0);
    expectExact(linearField(slope3D), *mesh);
}

TEST(CachedGradient, IsRefilledInPlaceOrByAssignment)
{
    const testMesh mesh = box(4, 4, 3).build();
    const auto known = linearField(slope3D);
    const auto field = known.on(*mesh);
    for (const string scheme :
         {"taylorGauss", "conservativeTaylorGauss",
          "pointLimited taylorGauss 0.1"})
    {
        ITstream entry = streamOf(scheme);
        const auto made = fv::gradScheme<scalar>::New(*mesh, entry);
        auto cached =
            freshGradient(made(), wavyScalar().on(*mesh)(), "grad(phi)");
        if (const auto* ours = dynamic_cast<const familyGrad<scalar>*>(&made()))
        {
            const vector* const storage = cached().cdata();
            ours->calcGrad(cached.ref(), field());
            EXPECT_EQ(cached().cdata(), storage);
        }
        else
        {
            // OpenFOAM's default, in which the name is already registered
            cached.ref() = freshGradient(made(), field(), cached().name());
        }
        EXPECT_EQ(registeredField<vector>(*mesh, "grad(phi)"), &cached());
        EXPECT_LT(max(mag(cached().primitiveField() - slope3D)), tight)
            << scheme;
        EXPECT_LT(max(mag(cached().boundaryField()[0] - slope3D)), tight)
            << scheme;
    }
}

TEST(Cache, IsSharedByFieldsButNotByExponents)
{
    const testMesh mesh = box(4, 4, 3).build();
    const auto interiorOf = [&](const string& scheme, const auto& field)
    {
        ITstream entry = streamOf(scheme);
        seek(entry, 1);
        const assembledOperator op(schemeOptions::from(entry, *mesh), field());
        return &op.faceParts.front().coefficients;
    };
    const auto* const first = interiorOf("taylorGauss", wavyScalar().on(*mesh));
    EXPECT_EQ(
        interiorOf(
            "taylorGauss 1 boundary normal",
            wavyVector().on(*mesh, "fixedGradient")),
        first);
    EXPECT_NE(
        interiorOf("taylorGauss 1.0000000001", wavyScalar().on(*mesh)), first);
}

TEST(Cache, DoesNotMixUpEntriesOrConditions)
{
    const box cube(4, 4, 3);
    const testMesh used = cube.build();
    List<string> schemes(exactSchemes());
    schemes.append(
        List<string>{
            "taylorGauss exclude xMin", "taylorGauss exclude yMax",
            "taylorGauss boundary normal",
            "quadraticLeastSquares exclude zMin"});

    for (const string& scheme : schemes)
    {
        for (const char* condition : {"fixedValue", "fixedGradient"})
        {
            const testMesh fresh = cube.build();
            EXPECT_EQ(
                distance<vector>(
                    gradient(scheme, wavyScalar().on(*used, condition)())(),
                    gradient(scheme, wavyScalar().on(*fresh, condition)())()),
                0)
                << scheme;
        }
    }
}

} // namespace Foam::taylorGauss::test
