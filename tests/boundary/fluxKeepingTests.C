// SPDX-License-Identifier: GPL-3.0-or-later
//
// The face schemes go by the same rules on the boundary, and keep the fluxes
// that conditions prescribe.

#include "../faceSchemes/faceChecks.H"
#include "conditionText.H"
#include "conditions.H"
#include "fixedValueFvPatchField.H"
#include "mixedFvPatchField.H"
#include "snGradScheme.H"

namespace Foam::taylorGauss::test
{

namespace
{

//- What taylorLinear adds on the first patch
template<class Type>
Field<Type> valueCorrection(const volField<Type>& field)
{
    ITstream tokens = streamOf("taylorLinear");
    return Field<Type>(
        surfaceInterpolationScheme<Type>::New(field.mesh(), tokens)()
            .correction(field)()
            .boundaryField()[0]);
}

//- What taylorCorrected adds there
template<class Type>
Field<Type> snGradCorrection(const volField<Type>& field)
{
    ITstream tokens = streamOf("taylorCorrected");
    return Field<Type>(fv::snGradScheme<Type>::New(field.mesh(), tokens)()
                           .correction(field)()
                           .boundaryField()[0]);
}

//- Stands for a condition that this OpenFOAM's libraries do not have. Kinds are
//  remembered by class, so each name needs a tag of its own.
template<class Base, int Tag>
struct renamed : Base
{
    const word name;

    renamed(const volScalarField& field, const word& type)
        : Base(field.mesh().boundary()[0], field),
          name(type)
    {
    }

    const word& type() const override { return name; }
};

template<template<class> class Base, int Tag>
std::pair<conditionKind, fluxKind>
kindsOf(const volScalarField& field, const word& type)
{
    const renamed<Base<scalar>, Tag> condition(field, type);
    return {kindOf<scalar>(condition), fluxKindOf<scalar>(condition)};
}

} // namespace

TEST(KeptFluxes, ConditionsOfBothForksSolversAreKnownByName)
{
    const testMesh mesh = box(2, 2, 1).build();
    const volScalarField T(wavyScalar().on(*mesh));
    const std::pair shared{conditionKind::coupledMixed, fluxKind::shared};
    const std::pair counted{conditionKind::coupledMixed, fluxKind::counted};
    const std::pair given{conditionKind::followsCell, fluxKind::free};
    const std::pair slip{conditionKind::slip, fluxKind::free};

#define EXPECT_KINDS(Base, type, kinds)                                        \
    EXPECT_EQ((kindsOf<Base##FvPatchField, __LINE__>(T, type)), kinds)

    EXPECT_KINDS(mixed, "coupledTemperature", shared);
    EXPECT_KINDS(mixed, "compressible::thermalBaffle", shared);
    EXPECT_KINDS(mixed, "coupledMultiphaseTemperature", counted);
    EXPECT_KINDS(mixed, "multiphaseCoupledTemperature", counted);
    EXPECT_KINDS(mixed, "ubCoupledTemperature", counted);
    EXPECT_KINDS(mixed, "filmPyrolysisRadiativeCoupledMixed", counted);
    EXPECT_KINDS(
        mixed, "compressible::turbulentTemperatureTwoPhaseRadCoupledMixed",
        counted);
    EXPECT_KINDS(fixedValue, "fixedMultiPhaseHeatFlux", given);
    EXPECT_KINDS(fixedValue, "MRFslip", slip);
#undef EXPECT_KINDS
}

TEST(KeptFluxes, NoVelocityThatSetsItsFlowHasItsNormalPartMoved)
{
    SKIP_ON_OPENFOAM_ORG("way to make each condition without its entries");
    if (!loadConditions())
    {
        GTEST_SKIP() << "This OpenFOAM was built without its turbulence models";
    }
    const testMesh mesh = box(4, 4, 3).build();
    useGradientForAll(*mesh, "robustTaylorGauss");
    const vectorField normals(mesh->boundary()[0].nf());

    // A solver takes the flux from any condition that it cannot assign to. Of
    // those, these leave the flow to the pressure.
    const wordHashSet freeOnes{
        "acousticWaveTransmissive",
        "advective",
        "waveTransmissive",
        "codedMixed",
        "exprMixed",
        "mixed",
        "uniformMixed",
        "outletInlet",
        "mappedMixed",
        "mappedMixedField",
        "directionMixed",
        "freestreamVelocity",
        "supersonicFreestream"};

    // These cannot be made without a dictionary, or without other patches
    const wordHashSet unmade{"scaledFixedValue", "sliced"};

    const trapsOff untrapped;
    label nTried = 0;
    for (const word& type :
         fvPatchField<vector>::patchConstructorTablePtr_->sortedToc())
    {
        if (isConstraint(type) || freeOnes.found(type) || unmade.found(type) ||
            contains(type, "ump") || contains(type, "Fan") ||
            contains(type, "mapped"))
        {
            continue;
        }
        auto U = wavyVector().on(*mesh);
        setCopyingCondition(U.ref(), type);
        if (!U().boundaryField()[0].assignable())
        {
            EXPECT_LT(max(mag(normals & valueCorrection(U()))), 1e-14) << type;
            ++nTried;
        }
    }
    EXPECT_GT(nTried, 25);

    auto outflow = wavyVector().on(*mesh, "zeroGradient");
    EXPECT_GT(max(mag(normals & valueCorrection(outflow()))), 1e-3);
}

TEST(KeptFluxes, ConditionsThatCountOnTheirFluxGetNoCorrection)
{
    SKIP_ON_OPENFOAM_ORG("way to make each condition without its entries");
    if (!loadConditions())
    {
        GTEST_SKIP() << "This OpenFOAM was built without its turbulence models";
    }
    const testMesh mesh = box(4, 4, 3).build();
    useGradientForAll(*mesh, "robustTaylorGauss");
    for (const char* type :
         {"mixed", "lumpedMassWallTemperature", "MarshakRadiation",
          "MarshakRadiationFixedTemperature", "totalFlowRateAdvectiveDiffusive",
          "humidityTemperatureCoupledMixed", "mappedMixedField"})
    {
        auto field = wavyScalar().on(*mesh);
        if (word(type) == "mappedMixedField")
        {
            setCondition(
                field.ref(),
                "type mappedMixedField; sampleMode nearestPatchFace; "
                "samplePatch xMax; offset (1 0 0); refValue uniform 0; "
                "refGradient uniform 0; valueFraction uniform 0; "
                "value uniform 0;");
        }
        else
        {
            setCopyingCondition(field.ref(), type);
        }
        auto& condition = refCast<mixedFvPatchField<scalar>>(
            field.ref().boundaryFieldRef()[0]);
        condition.refValue() = 1;
        condition.refGrad() = 0;
        condition.valueFraction() = 0.5;
        EXPECT_EQ(
            max(mag(snGradCorrection(field()))) > 0, word(type) == "mixed")
            << type;
    }
}

TEST(FaceSchemeRules, AnExcludedPatchGetsNothingInsideALimiterToo)
{
    const testMesh mesh = box(4, 4, 3).build();
    auto field = wavyScalar().on(*mesh, "mixed");
    setFractions(field.ref(), [](const point&) { return 0.5; });
    for (const char* entry :
         {"robustTaylorGauss exclude xMin",
          "conservativeTaylorGauss exclude (yMin xMin)",
          "cellLimited robustTaylorGauss exclude (\"x.*\") 1",
          "robustTaylorGauss exclude xMax"})
    {
        useGradientForAll(*mesh, entry);
        const bool isExcluded = !contains(entry, "xMax");
        EXPECT_EQ(max(mag(valueCorrection(field()))) == 0, isExcluded) << entry;
        EXPECT_EQ(max(mag(snGradCorrection(field()))) == 0, isExcluded)
            << entry;
    }
}

TEST(FaceSchemeRules, TheBoundaryOptionPlacesValuesButKeepsAGivenGradient)
{
    const testMesh mesh = box(4, 4, 3).build();
    const auto known = linearField(vector(0, 1, 2));

    // Values that are true at the feet, under a condition that says otherwise
    auto atFeet = known.on(*mesh);
    for (const fvPatch& patch : mesh->boundary())
    {
        const vectorField n(patch.nf());
        atFeet.ref().boundaryFieldRef()[patch.index()] ==
            (vector(0, 1, 2) &
             (patch.Cn() + n * (n & (patch.Cf() - patch.Cn()))));
    }
    useGradientForAll(*mesh, "robustTaylorGauss boundary normal");
    EXPECT_LT(
        distance(
            scalarField(
                atFeet().boundaryField()[0] + valueCorrection(atFeet())),
            scalarField(vector(0, 1, 2) & mesh->boundary()[0].Cf())),
        tight);
    EXPECT_EQ(max(mag(snGradCorrection(atFeet()))), 0);

    useGradientForAll(*mesh, "robustTaylorGauss boundary centre");
    const auto insulated = known.on(*mesh, "zeroGradient");
    EXPECT_EQ(max(mag(valueCorrection(insulated()))), 0);
    EXPECT_EQ(max(mag(snGradCorrection(insulated()))), 0);
}

TEST(FaceSchemeRules, OnAFarFootOnlyAFixedValueIsCorrected)
{
    // The feet lie five faces away from their centres
    box kind(4, 4, 1);
    kind.jitter = 0;
    const testMesh mesh =
        kind.mappedBy([](const point& p)
                      { return point(p.x(), p.y() + 10 * p.x(), p.z()); })
            .build();
    useGradientForAll(*mesh, "robustTaylorGauss");
    const auto known = linearField(vector(1, 2, 0));
    auto field = known.on(*mesh, "mixed");
    setFractions(field.ref(), [](const point&) { return 0.5; });
    EXPECT_EQ(max(mag(valueCorrection(field()))), 0);
    EXPECT_EQ(max(mag(snGradCorrection(field()))), 0);

    const auto fixed = known.on(*mesh);
    EXPECT_LT(
        max(
            mag(fixed().boundaryField()[0].snGrad() +
                snGradCorrection(fixed()) + 1)),
        tight);
}

} // namespace Foam::taylorGauss::test
