// SPDX-License-Identifier: GPL-3.0-or-later
//
// Where each of OpenFOAM's conditions puts its values.

#include "checks.H"
#include "conditionText.H"
#include "conditions.H"
#include "directionMixedFvPatchField.H"
#include "fixedNormalSlipFvPatchField.H"
#include "mixedFvPatchField.H"
#include "rowValues.H"

#include <fstream>

namespace Foam::taylorGauss::test
{

namespace
{

//- For each name in conditionKinds.txt, its kind
std::map<std::string, std::string> expectedKinds()
{
    std::ifstream file(
        getEnv("TAYLORGAUSS_TESTS") / "boundary/conditionKinds.txt");
    std::map<std::string, std::string> kinds;
    std::string kind;
    for (std::string text; file >> text;)
    {
        if (text.back() == ':')
        {
            kind = text.substr(0, text.size() - 1);
        }
        else
        {
            kinds[text] = kind;
        }
    }
    return kinds;
}

template<class Type>
void expectListedKinds(const volField<Type>& field)
{
    const std::array names{
        "fixed",       "followsCell", "slip",         "mixed",  "partialSlip",
        "directional", "advective",   "coupledMixed", "energy", "unknown"};
    const auto expected = expectedKinds();

    // These cannot be made without a dictionary
    const std::string zero = std::is_same_v<Type, vector> ? "(0 0 0)" : "0";
    const std::map<std::string, std::string> needsEntries{
        {"scaledFixedValue",
         "scale 1; refValue { type fixedValue; value $value; }"}};

    // Many leave their values unset, and then compute with them
    const trapsOff untrapped;
    label nTried = 0;
    for (const word& type :
         fvPatchField<Type>::patchConstructorTablePtr_->sortedToc())
    {
        const auto listed = expected.find(type);
        const std::string kind =
            listed == expected.end() ? "not listed" : listed->second;
        if (isConstraint(type) || kind == "coupled" ||
            (kind == "directional" && !std::is_same_v<Type, vector>))
        {
            continue;
        }
        const fvPatch& patch = field.mesh().boundary()[0];
        const auto entries = needsEntries.find(type);
        const tmp<fvPatchField<Type>> condition =
            entries == needsEntries.end()
                ? fvPatchField<Type>::New(type, patch, field)
                : fvPatchField<Type>::New(
                      patch, field,
                      dictionary(IStringStream(
                          "type " + type + "; value uniform " + zero + ';' +
                          entries->second)()));
        EXPECT_EQ(names.at(int(kindOf(condition()))), kind) << type;
        ++nTried;
    }
    EXPECT_GT(nTried, 60);
}

//- A field's values, without its conditions
template<class Type>
volField<Type>
derivedFrom(const volField<Type>& field, const word& type = "calculated")
{
    volField<Type> result(
        IOobject("derived", field.instance(), field.mesh()), field.mesh(),
        dimensioned<Type>(dimless, Zero), type);
    result == field;
    return result;
}

//- Its walls xMin and xMax are upright, and the others slope
box sheared()
{
    box result(5, 5, 1);
    result.jitter = 0;
    return result.mappedBy([](const point& p)
                           { return point(p.x(), p.y() + p.x() / 2, p.z()); });
}

} // namespace

TEST(Conditions, EachInTheRunTimeTableIsPlacedAsListed)
{
    SKIP_ON_OPENFOAM_ORG("way to make each condition without its entries");
    if (!loadConditions())
    {
        GTEST_SKIP() << "This OpenFOAM was built without its turbulence models";
    }
    const testMesh mesh =
        box(3, 3, 3)
            .side(
                0, "mappedWall; sampleMode nearestPatchFace; samplePatch xMax")
            .build();
    expectListedKinds(wavyScalar().on(*mesh)());
    expectListedKinds(wavyVector().on(*mesh)());
}

TEST(Conditions, ThoseThatFollowTheCellSitAtTheFoot)
{
    SKIP_ON_OPENFOAM_ORG("way to make each condition without its entries");
    if (!loadConditions())
    {
        GTEST_SKIP() << "This OpenFOAM was built without its turbulence models";
    }
    const testMesh mesh = box(4, 4, 4).build();
    const auto known = linearField(vector(0, 1, 2));
    for (const char* type :
         {"epsilonWallFunction", "omegaWallFunction", "atmEpsilonWallFunction",
          "atmOmegaWallFunction", "fixedMean", "fixedMeanOutletInlet",
          "advective", "waveTransmissive", "variableHeightFlowRate"})
    {
        SCOPED_TRACE(type);
        auto field = known.on(*mesh);
        setCopyingCondition(field.ref(), type);
        if (auto* mixed = dynamic_cast<mixedFvPatchField<scalar>*>(
                &field.ref().boundaryFieldRef()[0]))
        {
            mixed->valueFraction() = 0.7;
            mixed->refValue() = *mixed;
            mixed->refGrad() = 0;
        }
        expectExact(known, field());
    }
}

TEST(Conditions, FlowRateInletSitsAtTheFootOnlyIfItExtrapolates)
{
    SKIP_ON_OPENFOAM_ORG("extrapolateProfile");
    const auto known = linearField(tensor(0, 0, 0, 1, 2, 0, -1, 0, 3));
    for (const bool extrapolates : {false, true})
    {
        const testMesh mesh = box(4, 4, 4).build();
        auto field = known.on(*mesh);
        auto& patches = field.ref().boundaryFieldRef();
        const vectorField values(
            extrapolates ? patches[0].patchInternalField()() : patches[0]);
        setCondition(
            field.ref(), "type flowRateInletVelocity; volumetricFlowRate 1; "
                         "value uniform (0 0 0); extrapolateProfile " +
                             name(label(extrapolates)) + ';');
        patches[0] == values;
        expectExact(known, field());
    }
}

TEST(Conditions, AdvectiveWithAFarFieldSitsWhereItSettles)
{
    // Settled, it obeys snGrad = (fieldInf - value)/lInf, as does this field
    const testMesh mesh = box(4, 4, 4).build();
    const auto known = linearField(vector(1, 0.5, 0));
    auto field = known.on(*mesh);
    auto& patches = field.ref().boundaryFieldRef();
    const scalarField farField(patches[0] - 0.3);
    setCondition(
        field.ref(), "type advective; lInf 0.3; fieldInf 0; value uniform 0;");
    const scalarField pull(0.3 * patches[0].patch().deltaCoeffs());
    patches[0] ==
        (farField + pull * patches[0].patchInternalField()) / (1 + pull);
    expectExact(known, field());
}

TEST(DirectionMixed, IsExactWhateverPartItFixes)
{
    for (const cellShapes shapes :
         {cellShapes::hexahedra, cellShapes::tetrahedra})
    {
        const testMesh mesh = box(4, 4, 3).with(shapes).build();
        const auto known = linearField(jacobian3D);
        auto field = known.on(*mesh);
        auto& patches = field.ref().boundaryFieldRef();
        for (const label patchi : {0, 2, 5})
        {
            const fvPatch& patch = mesh->boundary()[patchi];
            auto* mixed =
                new directionMixedFvPatchField<vector>(patch, field());
            mixed->refValue() = patches[patchi];
            mixed->refGrad() = patch.nf() & jacobian3D;
            forAll(patch, i)
            {
                const vector axis =
                    patch.Cf()[i] + vector(scalar(i % 3), -0.4, 0.2);
                const symmTensor along = sqr(axis) / magSqr(axis);
                mixed->valueFraction()[i] =
                    i % 2 ? along : symmTensor::I - 0.8 * along;
            }
            patches.set(patchi, mixed);
        }
        auto* slip = new fixedNormalSlipFvPatchField<vector>(
            mesh->boundary()[1], field());
        field.ref().correctBoundaryConditions();
        expectExact(known, field());
        expectExactOnBoundary(known, field());
        EXPECT_LT(rowsMisfit("taylorGauss", field()), tight);
        EXPECT_LT(rowsMisfit("quadraticLeastSquares", field()), tight);

        // Only the normal part varies along this wall
        const auto normalOnly =
            linearField(tensor(0.5, 0, 0, 1, 0, 0, -2, 0, 0));
        const auto other = normalOnly.on(*mesh);
        slip->fixedValue() = other().boundaryField()[1];
        patches.set(1, slip);
        for (const label patchi : {0, 2, 5})
        {
            setCopyingCondition(field.ref(), "fixedValue", patchi);
        }
        field.ref() == other;
        field.ref().correctBoundaryConditions();
        expectExact(normalOnly, field());
    }
}

TEST(MappedMixed, SitsBetweenTheFeetOfBothCells)
{
    SKIP_ON_OPENFOAM_ORG("mappedMixed");
    // The box stands for two: its xMin is mapped to its xMax, and the other way
    box kind(4, 4, 3);
    kind.side(
        0, "mappedWall; sampleMode nearestPatchFace; samplePatch xMax; offset "
           "(1 0 0)");
    kind.side(
        1, "mappedWall; sampleMode nearestPatchFace; samplePatch xMin; offset "
           "(-1 0 0)");
    const testMesh mesh = kind.build();
    const auto known = linearField(vector(0, 1, 2));
    auto field = known.on(*mesh);
    field.ref().checkIn();
    for (const label patchi : {0, 1})
    {
        setCondition(
            field.ref(),
            "type mappedMixed; value uniform 0; refValue uniform 0; "
            "refGradient uniform 0; valueFraction uniform 1;",
            patchi);
    }
    field.ref().correctBoundaryConditions();
    expectExact(known, field());
    expectExactOnBoundary(known, field());
}

TEST(Energy, SitsWhereTheTemperatureDoes)
{
    SKIP_ON_OPENFOAM_ORG("way to make each condition without its entries");
    if (!loadConditions())
    {
        GTEST_SKIP() << "This OpenFOAM was built without its turbulence models";
    }
    const testMesh mesh = box(4, 4, 4).build();
    const auto known = linearField(vector(0, 1, 2));
    volScalarField T(
        IOobject("T", mesh.time->constant(), *mesh), known.on(*mesh)());
    setCopyingCondition(T, "fixedMean");
    auto energy = known.on(*mesh);
    setCopyingCondition(energy.ref(), "fixedEnergy");
    expectExact(known, energy());
}

TEST(DerivedField, SitsWhereItsParentDid)
{
    const testMesh mesh = box(5, 5, 4).build();
    const auto known = linearField(tensor(0, 0, 0, 0, 0.7, -0.4, 0, 1.1, 0.5));
    auto U = known.on(*mesh);
    setCondition(U.ref(), "type slip;");
    U.ref().correctBoundaryConditions();
    expectExact(linearField(vector(0, 0.7, 1.1)), U().component(1)());
    expectExactOnBoundary(linearField(vector(0, 0.7, 1.1)), U().component(1)());

    // As in HbyA, the fixed values have overwritten the extrapolated ones
    expectExact(known, derivedFrom(U(), "extrapolatedCalculated"));
}

TEST(DerivedField, SitsFaceByFaceWhereOnlySomeValuesWereCopied)
{
    const testMesh mesh = box(5, 5, 4).build();
    const auto known = linearField(vector(0, 1, 2));
    auto field = known.on(*mesh, "mixed");
    setFractions(
        field.ref(),
        [](const point& x) { return scalar(x.x() > 0.01 || x.y() > 0.5); });
    expectExact(known, derivedFrom(field()));
}

TEST(DerivedField, CoordinateStaysExactWhereItEqualsItsCellsByChance)
{
    // Half of each sloping wall has parallelograms, in which x is that of the
    // face
    box kind = sheared();
    kind.grid.nCells = {8, 5, 1};
    kind.map = [](const point& p)
    {
        return point(
            p.x() + max(p.x() - 0.5, 0) * p.y() / 3, p.y() + p.x() / 2, p.z());
    };
    const testMesh mesh = kind.build();
    expectExact(
        linearField(vector(1, 0, 0)),
        derivedFrom(linearField(vector(1, 0, 0)).on(*mesh)()));
}

TEST(DerivedField, IsTakenAsCopiedWhereAWholePatchEqualsItsCells)
{
    const testMesh mesh = sheared().build();
    auto copied = linearField(vector(1, 0, 0)).on(*mesh);
    setCopyingCondition(copied.ref(), "zeroGradient", 2);
    setCopyingCondition(copied.ref(), "zeroGradient", 3);
    for (const string& scheme : defaultSchemes())
    {
        const vectorField expected(gradient(scheme, copied())());
        EXPECT_LT(
            distance(gradient(scheme, derivedFrom(copied()))(), expected),
            tight)
            << scheme;
    }
}

} // namespace Foam::taylorGauss::test
