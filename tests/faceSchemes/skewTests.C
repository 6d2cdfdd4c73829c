// SPDX-License-Identifier: GPL-3.0-or-later

#include "faceChecks.H"
#include "snGradScheme.H"

namespace Foam::taylorGauss::test
{

namespace
{

const std::array forScalars{"linear",  "LUST grad(T)", "linearUpwind grad(T)",
                            "vanLeer", "vanAlbada",    "limitedLinear 1"};
const std::array forVectors{"linear",   "LUST grad(U)", "linearUpwindV grad(U)",
                            "vanLeerV", "vanAlbadaV",   "limitedLinearV 1"};

//- The face values of a scheme in a uniform flow
template<class Type>
Field<Type> convected(
    const string& entry,
    const volField<Type>& field,
    const vector& velocity = vector(0.9, -0.5, 0.3))
{
    const fvMesh& mesh = field.mesh();
    const surfaceScalarField flux(mesh.Sf() & velocity);
    ITstream tokens = streamOf(entry);
    return onAllFaces(
        surfaceInterpolationScheme<Type>::New(mesh, flux, tokens)().interpolate(
            field)());
}

template<class Type>
Field<Type> exactOnFaces(const knownField<Type>& known, const fvMesh& mesh)
{
    Field<Type> values;
    for (const point& centre : onAllFaces(mesh.Cf()))
    {
        values.append(known.value(centre));
    }
    return values;
}

template<class Type, class Schemes>
void expectExactWhenWrapped(
    const knownField<Type>& known, const fvMesh& mesh, const Schemes& schemes)
{
    const auto field = known.on(mesh);
    for (const char* const inner : schemes)
    {
        EXPECT_LT(
            distance(
                convected("taylorSkew " + std::string(inner), field()),
                exactOnFaces(known, mesh)),
            tight)
            << inner;
    }
}

template<class Type>
Field<Type> normalSlopes(const string& entry, const volField<Type>& field)
{
    ITstream tokens = streamOf(entry);
    return onAllFaces(
        fv::snGradScheme<Type>::New(field.mesh(), tokens)().snGrad(field)());
}

testMesh cubes()
{
    box cube(5, 4, 3);
    cube.jitter = 0;
    return cube.periodic(0).build();
}

//- 0 or 1 by turns, so that it has a jump or an extremum nearly everywhere
knownField<scalar> stripes()
{
    return {
        [](const point& x) { return pos(std::sin(9 * (slope3D & x))); },
        [](const point&) { return vector(Zero); }};
}

} // namespace

TEST(TaylorSkew, EqualsItsInnerSchemeOnCubes)
{
    const testMesh mesh = cubes();
    useGradientForAll(*mesh, "robustTaylorGauss");
    const auto expectSame = [](const auto& field, const std::string& inner)
    {
        for (const vector& flow : {vector(0.9, -0.5, 0.3), vector(-1, 0, 0)})
        {
            EXPECT_LT(
                distance(
                    convected("taylorSkew " + inner, field(), flow),
                    convected(inner, field(), flow)),
                tight)
                << inner;
        }
    };
    for (const char* condition : {"fixedValue", "zeroGradient"})
    {
        for (const char* inner : forScalars)
        {
            expectSame(stripes().on(*mesh, condition), inner);
            expectSame(wavyScalar().on(*mesh, condition), inner);
        }
        for (const char* inner : forVectors)
        {
            expectSame(wavyVector().on(*mesh, condition), inner);
        }
        for (const char* inner : {"upwind", "cubic grad(U)", "limitedLinear 1"})
        {
            expectSame(wavyVector().on(*mesh, condition), inner);
        }
    }
}

TEST(TaylorSkew, IsExactForLinearFieldsOnRandomTrianglesAndTetrahedra)
{
    for (unsigned seed = 1; seed <= 4; ++seed)
    {
        box square(8, 7, 1), cube(4, 4, 3);
        square.seed = cube.seed = seed;
        square.jitter = 0.24;
        const testMesh flat = square.with(cellShapes::prisms).build();
        const testMesh solid = cube.with(cellShapes::tetrahedra).build();
        useGradientForAll(*flat, "pointLimited robustTaylorGauss 1");
        useGradientForAll(*solid, "robustTaylorGauss");
        expectExactWhenWrapped(linearField(jacobian2D), *flat, forVectors);
        expectExactWhenWrapped(linearField(jacobian3D), *solid, forVectors);
        for (const vector& slope :
             {slope2D, vector(1, 1, 0), vector(-1, 1, 0), vector(1, 0, 0)})
        {
            expectExactWhenWrapped(linearField(slope), *flat, forScalars);
            expectExactWhenWrapped(linearField(slope), *solid, forScalars);
            expectExactWhenWrapped(
                linearField(vector(slope + vector(0, 0, 1))), *solid,
                forScalars);
        }

        const auto known = linearField(slope3D);
        EXPECT_GT(
            distance(
                convected("vanLeer", known.on(*solid)()),
                exactOnFaces(known, *solid)),
            1e-3);
    }
}

TEST(TaylorSkew, IsExactAcrossPlanesWedgesAndRotationsAndAfterAMotion)
{
    const std::vector<std::pair<box, vector>> kinds{
        {box(4, 4, 3).side(0, "symmetryPlane"), {0, 1, 2}},
        {box(4, 4, 3).quarterTurn(), {0, 0, 1}},
        {box(5, 4, 1).wedge(), {1, 0, 0}}};
    for (auto [kind, axis] : kinds)
    {
        SCOPED_TRACE(kind.sides[0] + kind.sides[4]);
        const testMesh mesh = kind.build();
        useGradientForAll(*mesh, "robustTaylorGauss");
        for (kind.seed = 2; kind.seed <= 3; ++kind.seed)
        {
            const vector a = axis;
            const knownField<symmTensor> stress{
                [=](const point& x) { return (a & x) * symmTensor::I; },
                [](const point&) { return gradientOf<symmTensor>(); }};
            expectExactWhenWrapped(linearField(axis), *mesh, forScalars);
            expectExactWhenWrapped(linearField(tensor::I), *mesh, forVectors);
            expectExactWhenWrapped(
                stress, *mesh, std::array{"linear", "linearUpwind grad(R)"});
            moveTo(*mesh, kind.build()->points());
        }
    }
}

TEST(TaylorSkew, GivesBothSidesOfACyclicOneValue)
{
    const testMesh mesh = box(5, 4, 4).periodic(0).build();
    useGradientForAll(*mesh, "robustTaylorGauss");
    const auto expectConserved =
        [&](const auto& field, const std::string& inner)
    {
        const auto values = convected("taylorSkew " + inner, field());
        const label n = mesh->boundary()[0].size();
        for (label i = mesh->nInternalFaces(); i < mesh->nInternalFaces() + n;
             ++i)
        {
            EXPECT_LT(mag(values[i] - values[i + n]), tight) << inner;
        }
    };
    for (const char* inner : forScalars)
    {
        expectConserved(stripes().on(*mesh), inner);
    }
    for (const char* inner : forVectors)
    {
        expectConserved(wavyVector().on(*mesh), inner);
    }
}

TEST(TaylorSkew, KeepsTheFaceValuesOfATvdSchemeInRange)
{
    const testMesh mesh = box(5, 5, 4).with(cellShapes::tetrahedra).build();
    useGradientForAll(*mesh, "robustTaylorGauss");
    const auto field = stripes().on(*mesh, "zeroGradient");
    const auto overshoot = [&](const string& entry)
    { return max(mag(convected(entry, field()) - 0.5)) - 0.5; };
    for (const char* inner : {"vanLeer", "limitedLinear 1", "upwind"})
    {
        EXPECT_LT(overshoot("taylorSkew " + string(inner)), tight) << inner;
    }
    EXPECT_GT(overshoot("taylorLinear"), 0.01);
}

TEST(TaylorSkew, NamesWhatIsWrongWithAnEntry)
{
    const testMesh mesh = cubes();
    const auto field = wavyScalar().on(*mesh);
    for (const auto& [entry, message] :
         {std::pair("taylorSkew", "Found nothing where 'taylorSkew' takes"),
          std::pair("taylorSkew 1", "Found '1' where 'taylorSkew' takes"),
          std::pair("taylorSkew vanLear", "vanLear"),
          std::pair(
              "taylorSkew skewCorrected linear", "'skewCorrected' already"),
          std::pair("taylorSkew taylorLinear", "'taylorLinear' already")})
    {
        const string text(entry);
        EXPECT_TRUE(
            holds(failureOf([&] { convected(text, field()); }), message));
    }
    EXPECT_TRUE(holds(
        failureOf([&] { faceValues("taylorSkew linear", field()); }),
        "'taylorSkew' needs a flux"));
}

TEST(TaylorDamped, IsExactForLinearFieldsWhereLimitedIsNot)
{
    for (box kind :
         {box(4, 4, 3).with(cellShapes::tetrahedra),
          box(4, 4, 3).quarterTurn()})
    {
        const testMesh mesh = kind.build();
        useGradientForAll(*mesh, "robustTaylorGauss");
        for (kind.seed = 2; kind.seed <= 3; ++kind.seed)
        {
            const auto field = linearField(tensor::I).on(*mesh);
            const vectorField areas(onAllFaces(mesh->Sf()));
            const vectorField normals(areas / mag(areas));
            for (const char* entry : {"taylorDamped", "taylorDamped 4"})
            {
                EXPECT_LT(
                    distance(normalSlopes(entry, field()), normals), tight);
            }
            EXPECT_GT(
                distance(normalSlopes("limited 0.33", field()), normals), 1e-2);
            moveTo(*mesh, kind.build()->points());
        }
    }
}

TEST(TaylorDamped, IsTaylorCorrectedOnCubesOrWithAFactorOfOne)
{
    const auto difference = [](const fvMesh& mesh, const string& entry)
    {
        useGradientForAll(mesh, "robustTaylorGauss");
        const auto field = wavyScalar().on(mesh);
        return distance(
            normalSlopes(entry, field()),
            normalSlopes("taylorCorrected", field()));
    };
    const testMesh skewed = box(4, 4, 3).with(cellShapes::tetrahedra).build();
    EXPECT_LT(difference(*cubes(), "taylorDamped"), tight);
    EXPECT_LT(difference(*skewed, "taylorDamped 1"), tight);
    EXPECT_LT(difference(*skewed, "limited taylorDamped 1 1"), tight);
    EXPECT_GT(difference(*skewed, "limited taylorDamped 1"), 1e-3);
}

TEST(TaylorDamped, MultipliesTheCoefficientOfAnObliqueFaceByItsFactor)
{
    box square(4, 4, 1);
    square.jitter = 0;
    const testMesh mesh =
        square.mappedBy([](const point& p) { return p + point(p.y(), 0, 0); })
            .build();
    const auto field = wavyScalar().on(*mesh);
    for (const auto& [entry, factor] :
         {std::pair("taylorDamped", 1.5), std::pair("taylorDamped 2", 2.0)})
    {
        ITstream tokens = streamOf(entry);
        const scalarField ratios(
            onAllFaces(
                fv::snGradScheme<scalar>::New(*mesh, tokens)().deltaCoeffs(
                    field())()) /
            onAllFaces(mesh->nonOrthDeltaCoeffs()));
        forAll(ratios, i)
        {
            EXPECT_NEAR(ratios[i], mesh->isInternalFace(i) ? factor : 1, tight);
        }
    }
}

TEST(TaylorDamped, RefusesTheCoefficientOfLimited)
{
    const testMesh mesh = cubes();
    const auto field = wavyScalar().on(*mesh);
    for (const std::string text : {"0.33", "corrected"})
    {
        EXPECT_TRUE(holds(
            failureOf([&] { normalSlopes("taylorDamped " + text, field()); }),
            "Found '" + text + "' where 'taylorDamped' takes"));
    }
}

} // namespace Foam::taylorGauss::test
