// SPDX-License-Identifier: GPL-3.0-or-later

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
    const auto addressing = allFaceRows(*mesh);

    cube.seed = 2;
    moveTo(*mesh, obliqueRotation() & cube.build()->points());
    expectExact(linearField(slope3D), *mesh);
    EXPECT_EQ(allFaceRows(*mesh), addressing);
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

TEST(Cache, LosesOnlyWhatWasMadeInAScopeOrIsReleased)
{
    const testMesh mesh = box(4, 4, 3).build();
    const auto field = wavyScalar().on(*mesh);
    const vectorField first(gradient("taylorGauss", field())());
    const std::size_t nBefore = topologyCache(*mesh).size();
    {
        const setUpScope scope(*mesh);
        gradient("taylorGauss", field());
        gradient("quadraticLeastSquares", field());
        EXPECT_GT(topologyCache(*mesh).size(), nBefore);
    }
    EXPECT_EQ(topologyCache(*mesh).size(), nBefore);

    const gradOperator<scalar> op("taylorGauss", field());
    op.release();
    EXPECT_EQ(topologyCache(*mesh).size(), nBefore - 1);
    EXPECT_EQ(distance(op.grad()(), first), 0);
}

TEST(Cache, IsFreedWhenTheFilesOfTheCaseAreReadAgain)
{
    const testMesh mesh = box(4, 4, 3).build();
    expectExact(linearField(slope3D), *mesh);
    mesh->readModifiedObjects();
    EXPECT_EQ(topologyCache(*mesh).size(), 0);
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
        auto cached = made().calcGrad(wavyScalar().on(*mesh)(), "grad(phi)");
        if (const auto* ours = dynamic_cast<const familyGrad<scalar>*>(&made()))
        {
            const vector* const storage = cached().cdata();
            ours->calcGrad(cached.ref(), field());
            EXPECT_EQ(cached().cdata(), storage);
        }
        else
        {
            // OpenFOAM's default, in which the name is already registered
            cached.ref() = made().calcGrad(field(), cached().name());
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
    gradient("taylorGauss", wavyScalar().on(*mesh)());
    const std::size_t nBefore = topologyCache(*mesh).size();
    gradient(
        "taylorGauss 1 boundary normal",
        wavyVector().on(*mesh, "fixedGradient")());
    EXPECT_EQ(topologyCache(*mesh).size(), nBefore);

    gradient("taylorGauss 1.0000000001", wavyScalar().on(*mesh)());
    EXPECT_EQ(topologyCache(*mesh).size(), nBefore + 1);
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
