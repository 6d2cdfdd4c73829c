// SPDX-License-Identifier: GPL-3.0-or-later

#include "checks.H"
#include "conditionText.H"

#include <set>

namespace Foam::taylorGauss::test
{

namespace
{

//- With extrema and a step, so that limiters have work to do
template<class Type>
knownField<Type> roughened(const knownField<Type>& smooth)
{
    return {
        [=](const point& x)
        { return (x.x() + x.y() > 0.9 ? 2 : 1) * smooth.value(3 * x); },
        smooth.gradient};
}

//- A solver's gradient in the cells, and then on each patch
template<class Type>
Field<gradientOf<Type>>
allValues(const string& scheme, const volField<Type>& field)
{
    ITstream entry = streamOf(scheme);
    const auto result = solverGradient(
        fv::gradScheme<Type>::New(field.mesh(), entry)(), field, "grad(phi)");
    Field<gradientOf<Type>> values(result());
    for (const auto& patch : result().boundaryField())
    {
        values.append(patch);
    }
    return values;
}

template<class Type>
void expectSameAsCellLimited(const volField<Type>& field)
{
    for (const std::string entry :
         {" robustTaylorGauss 1", " taylorGauss 2 0.3", " robustTaylorGauss 0",
          " Gauss linear 0.8", " quadraticLeastSquares 1",
          " taylorGauss exclude xMax 1", " conservativeTaylorGauss 1",
          "<Venkatakrishnan> robustTaylorGauss 1",
          "<Venkatakrishnan> Gauss midPoint 0.5",
#ifndef TAYLORGAUSS_ORG_15
          // On OpenFOAM-dev, leastSquares divides by the area of a wedge's
          // axis.
          "<Venkatakrishnan> leastSquares 0.5",
#endif
          "<cubic> 1.5 robustTaylorGauss 1", "<cubic> 4 taylorGauss 0.9"})
    {
        const auto stock = allValues("cellLimited" + entry, field);
        EXPECT_LT(
            distance(allValues("fastLimited" + entry, field), stock),
            1e-13 * max(mag(stock)))
            << entry;
    }
    EXPECT_GT(
        distance(
            allValues("fastLimited taylorGauss 1", field),
            allValues("taylorGauss", field)),
        0.1);
}

std::vector<box> everyKindOfMesh()
{
    box pipe(5, 5, 1);
    pipe.wedge().side(2, "empty").map = [](const point& p)
    {
        return point(
            p.x(), p.y() * cos(0.04), p.y() * sin(0.08 * p.z() - 0.04));
    };
    return {
        box(6, 5, 4),
        box(3, 3, 3).with(cellShapes::tetrahedra).side(0, "symmetryPlane"),
        box(6, 6, 1).with(cellShapes::prisms).periodic(1),
        box(4, 4, 3).quarterTurn().side(4, "symmetry"), pipe};
}

template<class Type>
void expectLeftAlone(const knownField<Type>& known, const box& kind)
{
    const List<string> schemes{
        "pointLimited robustTaylorGauss 1", "pointLimited taylorGauss 1",
        "pointLimited conservativeTaylorGauss 1"};
    const testMesh mesh = kind.build();
    expectExact(known, *mesh, tight, schemes);
    expectExactOnBoundary(known, known.on(*mesh)(), schemes);
}

} // namespace

TEST(FastLimited, EqualsCellLimitedWithItsBoundaryValues)
{
    for (const box& kind : everyKindOfMesh())
    {
        const testMesh mesh = kind.build();
        for (const char* condition : {"fixedValue", "fixedGradient"})
        {
            expectSameAsCellLimited(
                roughened(wavyScalar()).on(*mesh, condition)());
            expectSameAsCellLimited(
                roughened(wavyVector()).on(*mesh, condition)());
        }
        auto field = roughened(wavyVector()).on(*mesh);
        setCondition(
            field.ref(), "type fixedNormalSlip; fixedValue uniform (1 0 0);",
            1);
        expectSameAsCellLimited(field());
    }
}

TEST(FastLimited, FollowsAMovingMesh)
{
    box cube(5, 5, 1);
    const testMesh mesh = cube.build();
    expectSameAsCellLimited(roughened(wavyScalar()).on(*mesh)());
    cube.jitter = 0.45;
    moveTo(*mesh, cube.build()->points());
    expectSameAsCellLimited(roughened(wavyScalar()).on(*mesh)());
}

TEST(Limiters, RaiseNoTrapOnAConstantField)
{
    const knownField<vector> constant{
        [](const point&) { return vector(0, 1, 1e5); },
        [](const point&) { return tensor(Zero); }};
    for (const std::string limiter : {"fastLimited", "pointLimited"})
    {
        for (const char* function : {"", "<Venkatakrishnan>", "<cubic> 1.5"})
        {
            expectExact(
                constant, *box(4, 4, 3).build(), tight,
                List<string>(1, limiter + function + " robustTaylorGauss 1"));
        }
    }
}

TEST(Limiters, RefuseAWrongEntryWithTheTokenAtFault)
{
    const testMesh mesh = box(3, 3, 1).build();
    const auto field = wavyScalar().on(*mesh);
    for (const auto& [text, message] : std::vector<std::pair<string, string>>{
             {"fastLimited robustTaylorGauss",
              "one coefficient for each limiter"},
             {"fastLimited Gauss linear",
              "Found nothing where 'fastLimited' takes its coefficient"},
             {"pointLimited taylorGauss 1.5",
              "Found '1.5' where 'pointLimited' takes its coefficient, from 0 "
              "to 1"},
             {"fastLimited 1",
              "Found '1' where 'fastLimited' takes a gradient scheme"},
             {"fastLimited<cubic> taylorGauss 1", "takes the ratio r"},
             {"fastLimited Gauss linear 1 1", "after the coefficient"}})
    {
        EXPECT_TRUE(holds(
            failureOf([&, entry = text] { gradient(entry, field()); }),
            message));
    }
}

TEST(PointLimited, LeavesALinearFieldAlone)
{
    const std::vector<box> kinds = everyKindOfMesh();
    expectLeftAlone(linearField(jacobian3D), kinds[0]);
    expectLeftAlone(
        linearField(slope3D), box(4, 4, 4).with(cellShapes::tetrahedra));
    expectLeftAlone(linearField(tensor::I), kinds[1]);
    expectLeftAlone(linearField(vector(1, 0, 0)), kinds[2]);
    expectLeftAlone(linearField(tensor::I), kinds[3]);

    // Rigid swirl
    expectLeftAlone(linearField(tensor(0, 0, 0, 0, 0, 2, 0, -2, 0)), kinds[4]);
    expectLeftAlone(
        linearField(tensor(1, 0, 0, 0, 1, 2, 0, -2, 1)), box(5, 4, 1).wedge());

    const testMesh tetrahedra =
        box(4, 4, 4).with(cellShapes::tetrahedra).build();
    EXPECT_GT(
        max(linearField(slope3D).errors(
            "fastLimited taylorGauss 1", *tetrahedra)),
        0.1);
}

TEST(PointLimited, ClipsJustToTheBoundsOfThePointNeighbours)
{
    for (const cellShapes shapes :
         {cellShapes::hexahedra, cellShapes::tetrahedra})
    {
        const testMesh mesh = box(5, 4, 4).with(shapes).build();
        const auto known = roughened(wavyScalar());
        const auto field = known.on(*mesh);
        const vectorField free(gradient("robustTaylorGauss", field())());
        const vectorField limited(
            gradient("pointLimited robustTaylorGauss 1", field())());

        label nClipped = 0;
        forAll(free, celli)
        {
            const scalar own = field()[celli];
            std::set<scalar> room{0};
            for (const label pointi : mesh->cellPoints()[celli])
            {
                for (const label other : mesh->pointCells()[pointi])
                {
                    room.insert(field()[other] - own);
                }
                for (const label facei : mesh->pointFaces()[pointi])
                {
                    room.insert(
                        mesh->isInternalFace(facei)
                            ? 0
                            : known.value(mesh->faceCentres()[facei]) - own);
                }
            }
            scalar factor = 1;
            for (const label facei : mesh->cells()[celli])
            {
                const scalar change =
                    (mesh->faceCentres()[facei] - mesh->cellCentres()[celli]) &
                    free[celli];
                factor =
                    min(factor,
                        (change > 0 ? *room.rbegin() : *room.begin()) / change);
            }
            nClipped += factor < 1;
            EXPECT_LT(mag(limited[celli] - factor * free[celli]), tight);
        }
        EXPECT_GT(nClipped, 3);
    }
}

} // namespace Foam::taylorGauss::test
