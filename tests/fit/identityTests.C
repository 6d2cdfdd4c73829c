// SPDX-License-Identifier: GPL-3.0-or-later

#include "checks.H"
#include "familyWeights.H"
#include "fixedValueFvPatchField.H"
#include "gradOperator.H"
#include "surfaceFields.H"

namespace Foam::taylorGauss::test
{

namespace
{

scalar difference(const string& a, const string& b, const fvMesh& mesh)
{
    const auto field = wavyVector().on(mesh);
    return distance<tensor>(gradient(a, field())(), gradient(b, field())());
}

} // namespace

TEST(InterpTaylorGauss, EqualsTaylorGaussWhenQIsOne)
{
    const testMesh mesh = box(5, 4, 4).build();
    EXPECT_LT(difference("interpTaylorGauss 1", "taylorGauss 1", *mesh), tight);
    EXPECT_GT(difference("interpTaylorGauss 0", "taylorGauss 0", *mesh), 1e-3);
    EXPECT_GT(
        difference(
            "interpTaylorGauss 0", "interpTaylorGauss 0 point intersection",
            *mesh),
        1e-6);
}

TEST(InterpTaylorGauss, EqualsGreenGaussWithoutSkewness)
{
    box graded(5, 4, 4);
    graded.jitter = 0;
    graded.map = [](const point& p)
    { return point(exp(p.x()), exp(2 * p.y()) / 4, p.z()); };
    const testMesh mesh = graded.build();
    EXPECT_LT(
        difference("interpTaylorGauss 0", "correctedGauss none", *mesh), tight);
    EXPECT_LT(difference("interpTaylorGauss 0", "Gauss linear", *mesh), tight);
}

TEST(InterpTaylorGauss, KeepsTheSignOfAlphaOrElseUsesBeta)
{
    // alpha = -1/5, beta = 1/4, |D| = sqrt(5)
    const faceSample face{{1, 2, 0}, {1, 0, 0}, {0.25, -0.625, 0}};
    EXPECT_NEAR(interpTaylorGaussWeights::weight(face, 0).x(), -0.2, 1e-15);
    EXPECT_NEAR(interpTaylorGaussWeights::weight(face, 2).x(), -1, 1e-15);
    EXPECT_NEAR(
        interpTaylorGaussWeights::weight(face, 0.5).x(),
        0.5 / std::pow(5, 0.25), 1e-15);
}

TEST(BalancedTaylorGauss, EqualsTaylorGaussWhenQIsTwo)
{
    EXPECT_LT(
        difference(
            "balancedTaylorGauss 2", "taylorGauss 2", *box(5, 4, 4).build()),
        tight);
}

TEST(BalancedTaylorGauss, IsUnchangedByStretchingWhenQIsZero)
{
    const vector stretch(1, 1e-3, 1);
    box square(6, 5, 1);
    const testMesh mesh = square.build();
    const testMesh thin =
        square
            .mappedBy([&](const point& p) { return cmptMultiply(p, stretch); })
            .build();

    knownField<scalar> stretched = wavyScalar();
    stretched.value = [&](const point& p)
    { return wavyScalar().value(cmptDivide(p, stretch)); };
    const vectorField result(cmptMultiply(
        gradient("balancedTaylorGauss 0", stretched.on(*thin)())()
            .primitiveField(),
        stretch));
    EXPECT_LT(
        distance(
            gradient("balancedTaylorGauss 0", wavyScalar().on(*mesh)())(),
            result),
        tight);
}

TEST(CorrectedGauss, SumsToTheBoundaryIntegral)
{
    const testMesh mesh = box(5, 4, 4).build();
    const auto field = wavyVector().on(*mesh);

    tensor integral(Zero);
    for (const fvPatchVectorField& patch : field().boundaryField())
    {
        integral += sum(patch.patch().Sf() * patch);
    }
    const auto imbalance = [&](const string& scheme)
    {
        return mag(
            sum(mesh->cellVolumes() *
                gradient(scheme, field())().primitiveField()) -
            integral);
    };

    for (const char* inner :
         {"none", "taylorGauss", "leastSquares", "quadraticLeastSquares"})
    {
        EXPECT_LT(imbalance(string("correctedGauss ") + inner), tight) << inner;
    }
    EXPECT_LT(imbalance("conservativeTaylorGauss"), tight);
    EXPECT_GT(imbalance("taylorGauss"), 1e-5);
}

TEST(CorrectedGauss, IsExactWithFixedValuesOnACyclicPatch)
{
    const testMesh mesh = box(4, 4, 3).periodic(0).build();
    const auto known = linearField(slope3D);
    auto field = known.on(*mesh);
    for (const label patchi : {0, 1})
    {
        const fvPatch& patch = mesh->boundary()[patchi];
        auto* fixed = new fixedValueFvPatchField<scalar>(patch, field());
        std::transform(
            patch.Cf().begin(), patch.Cf().end(), fixed->begin(), known.value);
        field.ref().boundaryFieldRef().set(patchi, fixed);
    }
    for (const char* sum :
         {"correctedGauss taylorGauss", "conservativeTaylorGauss"})
    {
        EXPECT_LT(max(known.errors(sum, field())), tight) << sum;
    }
}

TEST(ConservativeTaylorGauss, IsTheSumOverFacesInFittedAndWideCellsAlike)
{
    const auto expectSum = [](const fvMesh& mesh, const word& condition)
    {
        const auto field = wavyScalar().on(mesh, condition);
        const vectorField g(gradient("robustTaylorGauss", field())());
        const vectorField& centres = mesh.cellCentres();

        vectorField sums(g.size(), vector(Zero));
        forAll(mesh.owner(), facei)
        {
            const label a = mesh.owner()[facei], b = mesh.neighbour()[facei];
            const scalar w = mesh.weights()[facei];
            const vector skew =
                mesh.Cf()[facei] - w * centres[a] - (1 - w) * centres[b];
            const vector term =
                mesh.Sf()[facei] * (w * (field()[a] + (skew & g[a])) +
                                    (1 - w) * (field()[b] + (skew & g[b])));
            sums[a] += term;
            sums[b] -= term;
        }
        for (const fvPatchScalarField& values : field().boundaryField())
        {
            const fvPatch& patch = values.patch();
            forAll(values, i)
            {
                const label a = patch.faceCells()[i];
                const vector n = patch.Sf()[i] / patch.magSf()[i];
                const vector toFace = patch.Cf()[i] - centres[a];
                const scalar rise = values.fixesValue()
                                        ? 0
                                        : (toFace - n * (n & toFace)) & g[a];
                sums[a] += patch.Sf()[i] * (values[i] + rise);
            }
        }
        EXPECT_LT(
            distance(
                gradient("conservativeTaylorGauss", field())(),
                vectorField(sums / mesh.cellVolumes())),
            tight)
            << condition;
    };

    // These have flat faces. Only the second has rows of both kinds.
    const testMesh mixed = pushedSquares(0.9);
    const auto rules =
        gradOperator<scalar>("robustTaylorGauss", wavyScalar().on(*mixed)())
            .rules();
    EXPECT_EQ(*std::min_element(rules.begin(), rules.end()), cellRule::usual);
    EXPECT_EQ(
        *std::max_element(rules.begin(), rules.end()), cellRule::distorted);
    for (const char* condition : {"fixedValue", "fixedGradient"})
    {
        expectSum(*box(6, 5, 1).build(), condition);
        expectSum(*mixed, condition);
        expectSum(*paperMesh("perturbed", 1, true), condition);
    }
}

} // namespace Foam::taylorGauss::test
