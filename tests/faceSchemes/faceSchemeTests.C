// SPDX-License-Identifier: GPL-3.0-or-later

#include "checks.H"
#include "conditionText.H"
#include "snGradScheme.H"
#include "surfaceFields.H"
#include "surfaceInterpolationScheme.H"

namespace Foam::taylorGauss::test
{

namespace
{

void useGradient(const fvMesh& mesh, const string& entry)
{
    gradSchemesToEdit(mesh).merge(
        dictionary(IStringStream("\"grad.*\" " + entry + ';')()));
}

//- The largest error on any face, given the right value there
template<class Type, class Exact>
scalar worstOnFaces(const surfaceField<Type>& values, Exact exact)
{
    scalar worst = 0;
    const auto measure = [&](const Field<Type>& found,
                             const vectorField& centres,
                             const vectorField& areas)
    {
        forAll(found, i)
        {
            worst =
                max(worst, mag(found[i] -
                               exact(centres[i], areas[i] / mag(areas[i]))));
        }
    };
    const fvMesh& mesh =
        values.boundaryField()[0].patch().boundaryMesh().mesh();
    measure(values, mesh.Cf(), mesh.Sf());
    for (const fvPatch& patch : mesh.boundary())
    {
        measure(values.boundaryField()[patch.index()], patch.Cf(), patch.Sf());
    }
    return worst;
}

template<class Type>
scalar valueError(
    const knownField<Type>& known,
    const volField<Type>& field,
    const string& entry = "taylorLinear")
{
    ITstream tokens = streamOf(entry);
    return worstOnFaces(
        surfaceInterpolationScheme<Type>::New(field.mesh(), tokens)()
            .interpolate(field)(),
        [&](const point& x, const vector&) { return known.value(x); });
}

template<class Type>
scalar slopeError(
    const knownField<Type>& known,
    const volField<Type>& field,
    const string& entry = "taylorCorrected")
{
    ITstream tokens = streamOf(entry);
    return worstOnFaces(
        fv::snGradScheme<Type>::New(field.mesh(), tokens)().snGrad(field)(),
        [&](const point& x, const vector& n)
        { return along(n, known.gradient(x)); });
}

template<class Type>
void expectExactOnFaces(
    const knownField<Type>& known, const volField<Type>& field)
{
    EXPECT_LT(valueError(known, field), tight);
    EXPECT_LT(slopeError(known, field), tight);
}

knownField<tensor> axisTimesPosition(const vector& a)
{
    return {
        [=](const point& x) { return a * x; },
        [=](const point&)
        {
            return gradientOf<tensor>{
                a * vector(1, 0, 0), a * vector(0, 1, 0), a * vector(0, 0, 1)};
        }};
}

} // namespace

TEST(FaceSchemes, AreExactForLinearFieldsWhereTheStockOnesAreNot)
{
    const testMesh mesh = box(4, 4, 3).with(cellShapes::tetrahedra).build();
    useGradient(*mesh, "robustTaylorGauss");
    const auto known = linearField(jacobian3D);
    for (const char* condition : {"fixedValue", "fixedGradient", "mixed"})
    {
        SCOPED_TRACE(condition);
        auto field = known.on(*mesh, condition);
        setFractions(
            field.ref(),
            [](const point& x) { return sqr(sin(9 * cmptSum(x))); });
        expectExactOnFaces(known, field());
        expectExactOnFaces(
            linearField(slope3D), linearField(slope3D).on(*mesh, condition)());
    }
    EXPECT_GT(valueError(known, known.on(*mesh)(), "linear"), 1e-3);
    EXPECT_GT(slopeError(known, known.on(*mesh)(), "corrected"), 1e-3);
}

TEST(FaceSchemes, AreExactAcrossPlanesWedgesAndRotationsForEveryType)
{
    const std::vector<std::pair<box, vector>> kinds{
        {box(4, 4, 3).side(0, "symmetryPlane"), {0, 1, 2}},
        {box(4, 4, 3).quarterTurn(), {0, 0, 1}},
        {box(5, 4, 1).wedge(), {1, 0, 0}}};
    for (const auto& [kind, axis] : kinds)
    {
        SCOPED_TRACE(kind.sides[0] + kind.sides[4]);
        const testMesh mesh = kind.build();
        useGradient(*mesh, "robustTaylorGauss");
        expectExactOnFaces(linearField(axis), linearField(axis).on(*mesh)());
        expectExactOnFaces(
            linearField(tensor::I),
            linearField(tensor::I).on(*mesh, "fixedGradient")());
        expectExactOnFaces(
            axisTimesPosition(axis), axisTimesPosition(axis).on(*mesh)());
    }
}

TEST(FaceSchemes, TakeATensorByComponentsFromOtherGradients)
{
    const testMesh mesh = box(4, 4, 3).build();
    useGradient(*mesh, "conservativeTaylorGauss");
    expectExactOnFaces(
        axisTimesPosition(slope3D), axisTimesPosition(slope3D).on(*mesh)());
}

TEST(FaceSchemes, AreExactOnASlipWallObliqueToTheAxes)
{
    const tensor turn = obliqueRotation();
    const testMesh mesh =
        box(4, 4, 3).mappedBy([&](const point& p) { return turn & p; }).build();
    useGradient(*mesh, "robustTaylorGauss");
    const auto known = linearField(
        turn & tensor(0.5, 0, 0, 0, 0.7, -0.4, 0, 1.1, 0.5) & turn.T());
    auto field = known.on(*mesh);
    setCondition(field.ref(), "type slip;");
    field.ref().correctBoundaryConditions();
    expectExactOnFaces(known, field());
}

TEST(FaceSchemes, FollowAMovingMeshAndWorkInsideOtherSchemes)
{
    box cube(4, 4, 3);
    const testMesh mesh = cube.build();
    useGradient(*mesh, "robustTaylorGauss");
    const auto known = linearField(slope3D);
    expectExactOnFaces(known, known.on(*mesh)());

    cube.seed = 2;
    moveTo(*mesh, cube.build()->points());
    const auto field = known.on(*mesh);
    expectExactOnFaces(known, field());
    EXPECT_LT(slopeError(known, field(), "limited taylorCorrected 1"), tight);
    EXPECT_LT(
        slopeError(known, field(), "limited taylorCorrected 0.5"),
        slopeError(known, field(), "uncorrected"));
    EXPECT_NEAR(
        valueError(known, field(), "fixedBlended 0.75 taylorLinear linear"),
        valueError(known, field(), "linear") / 4, tight);
}

TEST(FaceSchemes, RefuseAGradientThatWouldCallThem)
{
    const testMesh mesh = box(3, 3, 1).build();
    useGradient(*mesh, "cellLimited Gauss taylorLinear 1");
    const auto field = wavyScalar().on(*mesh);
    const std::string failure =
        failureOf([&] { gradient("Gauss taylorLinear", field()); });
    EXPECT_TRUE(holds(
        failure, "'cellLimited Gauss taylorLinear 1', needs 'taylorLinear'"));
    EXPECT_TRUE(holds(failure, "conservativeTaylorGauss"));
}

} // namespace Foam::taylorGauss::test
