// SPDX-License-Identifier: GPL-3.0-or-later

#include "checks.H"
#include "familyGrad.H"
#include "gradOperator.H"
#include "rowValues.H"

namespace Foam::taylorGauss::test
{

namespace
{

//- The entries of defaultSchemes() that are one operator
std::vector<string> operatorEntries()
{
    std::vector<string> entries;
    for (const string& scheme : defaultSchemes())
    {
        if (findScheme(scheme.substr(0, scheme.find(' '))))
        {
            entries.push_back(scheme);
        }
    }
    return entries;
}

//- Its derivatives follow from those of the vector field u
knownField<tensor> outerSquare(const knownField<vector>& u, const vector& a)
{
    return {
        [=](const point& x) { return a * u.value(x); },
        [=](const point& x)
        {
            const tensor g = u.gradient(x);
            return gradientOf<tensor>{
                a * partial(g, 0), a * partial(g, 1), a * partial(g, 2)};
        }};
}

template<class Type>
scalar worstPartial(
    const knownField<Type>& known,
    const volField<Type>& field,
    const string& entry)
{
    const auto partials = gradOperator<Type>(entry, field).partials();
    scalar worst = 0;
    forAll(field, celli)
    {
        const auto exact = known.gradient(field.mesh().cellCentres()[celli]);
        for (direction d = 0; d < 3; ++d)
        {
            worst = max(worst, mag(partials[d]()[celli] - partial(exact, d)));
        }
    }
    return worst;
}

//- All its indices turn like those of the position vector
knownField<tensor> positionTimes(const vector& axis)
{
    return outerSquare(linearField(tensor::I), axis);
}

template<class Type>
void expectRowsGiveTheGradient(const volField<Type>& field)
{
    for (const string& entry : operatorEntries())
    {
        EXPECT_LT(rowsMisfit(entry, field), tight) << entry;
    }
}

struct unitWeights : leastSquaresWeights
{
    static constexpr scalar defaultExponent = 0;
};

} // namespace

TEST(GradOperator, FillsStorageWithWhatTheSchemeGives)
{
    const testMesh mesh = box(4, 4, 3).build();
    const auto field = wavyVector().on(*mesh);
    for (const string& entry : operatorEntries())
    {
        const gradOperator<vector> op(entry, field());
        tensorField stored(mesh->nCells());
        op.fill(stored);
        EXPECT_EQ(distance<tensor>(stored, gradient(entry, field())()), 0);
        EXPECT_EQ(distance<tensor>(stored, op.grad()()), 0);
    }
}

TEST(GradOperator, RefusesOtherSchemesAndWrongSizes)
{
    const testMesh mesh = box(3, 3, 1).build();
    const auto field = wavyScalar().on(*mesh);
    for (const char* entry : {"", "Gauss linear", "cellLimited taylorGauss 1"})
    {
        EXPECT_TRUE(holds(
            failureOf([&] { gradOperator<scalar>(entry, field()); }),
            "takes one of"));
    }
    const gradOperator<scalar> op("taylorGauss", field());
    vectorField tooShort(2);
    EXPECT_TRUE(holds(failureOf([&] { op.fill(tooShort); }), "has 2 items"));
    EXPECT_TRUE(holds(
        failureOf([&] { op.rows(labelList(1, label(9))); }),
        "no row for cell 9"));
}

TEST(GradOperator, IsExactForLinearTensorsAcrossPlanesWedgesAndRotations)
{
    const auto expectExactOn = [](const box& kind, const vector& axis)
    {
        const testMesh mesh = kind.build();
        const auto known = positionTimes(axis);
        const knownField<symmTensor> symmetric{
            [=](const point& x) { return symm(known.value(x)); },
            [=](const point& x)
            {
                const auto g = known.gradient(x);
                return gradientOf<symmTensor>{
                    symm(g[0]), symm(g[1]), symm(g[2])};
            }};
        for (const string& entry : operatorEntries())
        {
            EXPECT_LT(worstPartial(known, known.on(*mesh)(), entry), tight)
                << entry;
            EXPECT_LT(
                worstPartial(symmetric, symmetric.on(*mesh)(), entry), tight)
                << entry;
        }
    };
    expectExactOn(box(4, 4, 3).with(cellShapes::tetrahedra), slope3D);
    expectExactOn(box(4, 4, 3).side(0, "symmetryPlane"), {0, 1, 2});
    expectExactOn(box(4, 4, 3).quarterTurn(), {0, 0, 1});
    expectExactOn(box(5, 4, 1).wedge(), {1, 0, 0});
}

TEST(GradOperator, RowsGiveTheGradientOnEveryKindOfPatch)
{
    for (const box& kind :
         {box(4, 4, 3).quarterTurn().side(4, "symmetry"),
          box(3, 3, 3).with(cellShapes::tetrahedra).side(0, "symmetryPlane"),
          box(4, 4, 1).wedge().periodic(0)})
    {
        const testMesh mesh = kind.build();
        expectRowsGiveTheGradient(wavyScalar().on(*mesh, "fixedGradient")());
        expectRowsGiveTheGradient(wavyVector().on(*mesh)());
        expectRowsGiveTheGradient(
            outerSquare(wavyVector(), slope3D).on(*mesh)());
    }
}

TEST(GradOperator, SplitsAnEntryRoundItsMember)
{
    const testMesh mesh = box(3, 3, 1).build();
    const entryParts parts =
        splitEntry("cellLimited correctedGauss taylorGauss 0.5", *mesh);
    EXPECT_EQ(parts.before, "cellLimited correctedGauss");
    EXPECT_EQ(parts.member, "taylorGauss 1");
    EXPECT_EQ(parts.after, "0.5");
    EXPECT_EQ(splitEntry("Gauss  linear", *mesh).before, "Gauss linear");
}

TEST(SchemeTable, KeepsTwoNamesForOneStructApartAndRefusesATakenName)
{
    // Static, because OpenFOAM deletes its whole table with the first entry
    static const addScheme<unitWeights> first("firstName");
    static const addScheme<unitWeights> second("secondName");

    const testMesh mesh = box(3, 3, 1).build();
    const auto field = wavyScalar().on(*mesh);
    for (const std::string name : {"firstName", "secondName"})
    {
        EXPECT_TRUE(holds(
            logOf([&] { gradient(name, field()); }),
            "selected '" + name + " 0'"));
    }
    EXPECT_TRUE(holds(
        failureOf([] { addScheme<unitWeights>("taylorGauss"); }),
        "are named 'taylorGauss'"));
}

} // namespace Foam::taylorGauss::test
