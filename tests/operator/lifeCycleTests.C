// SPDX-License-Identifier: GPL-3.0-or-later

#include "checks.H"
#include "coefficientSet.H"
#include "faceRows.H"
#include "schemeTrial.H"

namespace Foam::taylorGauss::test
{

TEST(Cache, FollowsAMovingMeshAndKeepsItsAddressing)
{
    box cube(4, 4, 3);
    const testMesh mesh = cube.build();
    expectExact(linearField(slope3D), *mesh);
    const auto addressing = faceStencil::New(*mesh).blocks();

    cube.seed = 2;
    mesh->movePoints(obliqueRotation() & cube.build()->points());
    expectExact(linearField(slope3D), *mesh);
    EXPECT_EQ(faceStencil::New(*mesh).blocks(), addressing);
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
        moved->movePoints(fresh->points());
        EXPECT_LT(
            distance(resultOn(*moved, scheme), resultOn(*fresh, scheme)), tight)
            << scheme;
    }
}

TEST(Cache, LosesOnlyTheCoefficientsThatWereMadeInAScope)
{
    const testMesh mesh = box(4, 4, 3).build();
    const auto field = wavyScalar().on(*mesh);
    gradient("taylorGauss", field());
    {
        const coefficientScope scope(*mesh);
        gradient("taylorGauss", field());
        gradient("quadraticLeastSquares", field());
        EXPECT_EQ(registeredObjects<coefficientSet>(*mesh).size(), 2);
    }
    EXPECT_EQ(registeredObjects<coefficientSet>(*mesh).size(), 1);
}

TEST(Cache, IsSharedByFieldsButNotByExponents)
{
    const testMesh mesh = box(4, 4, 3).build();
    gradient("taylorGauss", wavyScalar().on(*mesh)());
    gradient(
        "taylorGauss 1 exclude xMin",
        wavyVector().on(*mesh, "fixedGradient")());
    EXPECT_EQ(registeredObjects<coefficientSet>(*mesh).size(), 1);

    gradient("taylorGauss 1.0000000001", wavyScalar().on(*mesh)());
    EXPECT_EQ(registeredObjects<coefficientSet>(*mesh).size(), 2);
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
