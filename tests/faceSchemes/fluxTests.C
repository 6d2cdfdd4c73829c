// SPDX-License-Identifier: GPL-3.0-or-later

#include "faceChecks.H"
#include "fieldGradient.H"

namespace Foam::taylorGauss::test
{

namespace
{

template<class Type>
tmp<volField<Type>> named(
    const word& name, const dimensionSet& dimensions, tmp<volField<Type>> field)
{
    field.ref().rename(name);
    field.ref().dimensions().reset(dimensions);
    field.ref().checkIn();
    return field;
}

struct TaylorFlux : testing::Test
{
    const testMesh mesh = box(4, 4, 3).quarterTurn().build();

    TaylorFlux() { useGradientForAll(*mesh, "robustTaylorGauss"); }

    tmp<volVectorField> wavy(const word& name, const dimensionSet& dimensions)
    {
        return named(name, dimensions, wavyVector().on(*mesh, "zeroGradient"));
    }

    tmp<volVectorField> velocity(const word& name)
    {
        return named(
            name, dimVelocity,
            linearField(tensor::I).on(*mesh, "fixedGradient"));
    }

    //- What a scheme adds to "linear" on each face
    static vectorField added(const string& entry, const volVectorField& field)
    {
        return vectorField(
            faceValues(entry, field) - faceValues("linear", field));
    }
};

} // namespace

TEST_F(TaylorFlux, AddsTheCorrectionOfThePhasesVelocityOrTheOneNamed)
{
    for (const auto& [entry, field, name] :
         {std::tuple("taylorFlux", "HbyA", "U"),
          std::tuple("taylorFlux", "HbyA.air", "U.air"),
          std::tuple("taylorFlux Urel", "HbyA", "Urel")})
    {
        const auto smooth = velocity(name);
        const vectorField expected(added("taylorLinear", smooth()));
        ASSERT_GT(max(mag(expected)), 1e-3);
        EXPECT_LT(
            distance(added(entry, wavy(field, dimVelocity)()), expected), tight)
            << name;
    }
}

TEST_F(TaylorFlux, ScalesItByTheDensityForAMassFlux)
{
    const auto smooth = velocity("U");
    const auto density = named("rho", dimDensity, wavyScalar().on(*mesh));
    const vectorField expected(
        faceValues("linear", density()) * added("taylorLinear", smooth()));
    const auto field = wavy("(rho*HbyA)", dimDensity * dimVelocity);
    EXPECT_LT(distance(added("taylorFlux", field()), expected), tight);
}

TEST_F(TaylorFlux, SaysSoWhereItIsTaylorLinearForWantOfAVelocity)
{
    const auto field = wavy("HbyA", dimLength * dimVelocity);
    const auto log = [&]
    {
        return logOf(
            [&]
            {
                EXPECT_EQ(
                    distance(
                        added("taylorFlux", field()),
                        added("taylorLinear", field())),
                    0);
            });
    };
    EXPECT_TRUE(holds(log(), "no field of its type named 'U'"));
    const auto smooth = velocity("U");
    EXPECT_TRUE(holds(log(), "dimensions do not fit those of 'U'"));
    EXPECT_TRUE(holds(
        failureOf([&] { faceValues("taylorFlux 1", field()); }),
        "Found '1' where 'taylorFlux' takes the name"));
}

TEST_F(TaylorFlux, SharesAGradientWithOtherFaceSchemesUntilTheFieldChanges)
{
    const auto field = velocity("U");
    const fieldGradient<vector> first(field(), "taylorFlux");
    const fieldGradient<vector> second(field(), "taylorCorrected");
    EXPECT_EQ(&first.whole()(), &second.whole()());
    EXPECT_FALSE(mesh->foundObject<volTensorField>("grad(U)"));

    // Written in these ways, a field keeps its event number.
    const label celli = mesh->boundary()[0].faceCells()[0];
    for (const vector* value :
         {&field()[celli], &field().boundaryField()[0][0]})
    {
        const fieldGradient<vector> before(field(), "taylorFlux");
        const_cast<vector&>(*value).x() += 1;
        const fieldGradient<vector> after(field(), "taylorFlux");
        EXPECT_NE(&before.whole()(), &after.whole()());
        EXPECT_GT(mag(after[celli] - tensor::I), 0.01);
    }
}

} // namespace Foam::taylorGauss::test
