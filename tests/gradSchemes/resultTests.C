// SPDX-License-Identifier: GPL-3.0-or-later

#include "checks.H"
#include "conditionText.H"
#include "extrapolatedCalculatedFvPatchField.H"
#include "gaussGrad.H"

namespace Foam::taylorGauss::test
{

namespace
{

//- OpenFOAM-dev keeps this function for the schemes themselves.
template<class Type>
struct stockGauss : fv::gaussGrad<Type>
{
    using fv::gaussGrad<Type>::correctBoundaryConditions;
};

template<class Type>
void expectStockBoundaryValues(const volField<Type>& field)
{
    for (const string& scheme : defaultSchemes())
    {
        const auto ours = gradient(scheme, field);
        auto stock = gradient("Gauss linear", volField<Type>("other", field));
        stock.ref().primitiveFieldRef() = ours().primitiveField();
        stock.ref().correctBoundaryConditions();
        stockGauss<Type>::correctBoundaryConditions(field, stock.ref());

        EXPECT_EQ(ours().name(), "grad(phi)");
        EXPECT_EQ(ours().dimensions(), stock().dimensions());
        forAll(field.boundaryField(), patchi)
        {
            const auto& patch = ours().boundaryField()[patchi];
            EXPECT_EQ(patch.type(), stock().boundaryField()[patchi].type());
            EXPECT_LT(
                distance<gradientOf<Type>>(
                    patch, stock().boundaryField()[patchi]),
                1e-13)
                << scheme << ' ' << patchi;
        }
    }
}

} // namespace

TEST(Result, HasTheBoundaryValuesOfStockSchemesOnAnOrthogonalMesh)
{
    for (box kind :
         {box(4, 4, 3).periodic(0).side(2, "symmetryPlane"),
          box(4, 4, 1).wedge(), box(4, 4, 1)})
    {
        kind.jitter = 0;
        const testMesh mesh = kind.build();
        for (const char* condition :
             {"fixedValue", "fixedGradient", "zeroGradient", "mixed", "slip"})
        {
            SCOPED_TRACE(condition);
            expectStockBoundaryValues(wavyScalar().on(*mesh, condition)());
            expectStockBoundaryValues(wavyVector().on(*mesh, condition)());
        }
        expectStockBoundaryValues(wavyVector().on(*mesh, "noSlip")());
    }
}

TEST(Result, HasTheBoundaryValuesOfStockSchemesAtWallFunctions)
{
    SKIP_ON_OPENFOAM_ORG("way to make each condition without its entries");
    if (!loadConditions())
    {
        GTEST_SKIP() << "This OpenFOAM was built without its turbulence models";
    }
    box kind(4, 4, 3);
    kind.jitter = 0;
    const testMesh mesh = kind.build();
    for (const char* type :
         {"kqRWallFunction", "omegaWallFunction", "epsilonWallFunction"})
    {
        SCOPED_TRACE(type);
        auto field = wavyScalar().on(*mesh);
        setCopyingCondition(field.ref(), type);

        // Off the cells' values, where the two kinds of snGrad() differ
        fvPatchScalarField& wall = field.ref().boundaryFieldRef()[0];
        wall == scalarField(wall + 0.1);
        expectStockBoundaryValues(field());
    }
}

TEST(Result, IsExactOnSkewedBoundariesForALinearField)
{
    const testMesh mesh = box(4, 4, 3).with(cellShapes::tetrahedra).build();
    for (const char* condition : {"fixedValue", "fixedGradient", "mixed"})
    {
        SCOPED_TRACE(condition);
        auto field = linearField(jacobian3D).on(*mesh, condition);
        setFractions(
            field.ref(),
            [](const point& x) { return sqr(sin(9 * cmptSum(x))); });
        expectExactOnBoundary(linearField(jacobian3D), field());
        expectExactOnBoundary(
            linearField(slope3D), linearField(slope3D).on(*mesh, condition)());
    }

    const auto mirrored = linearField(tensor(0.5, 0, 0, 0, 1, 2, 0, -1, 0.3));
    expectExactOnBoundary(
        mirrored, mirrored.on(*box(4, 4, 3).side(0, "symmetry").build())());
    expectExactOnBoundary(
        linearField(tensor::I),
        linearField(tensor::I).on(*box(4, 4, 1).wedge().build())());
}

TEST(Result, IsLimitedByTheStockLimiters)
{
    const testMesh mesh = box(6, 6, 1).build();
    knownField<scalar> step = wavyScalar();
    step.value = [](const point& x) { return scalar(x.x() > 0.5); };
    const auto field = step.on(*mesh);
    const vectorField free(gradient("taylorGauss 2", field())());

    for (const std::string limiter :
         {"cellLimited", "cellMDLimited", "faceLimited", "faceMDLimited"})
    {
        EXPECT_LT(
            distance(gradient(limiter + " taylorGauss 2 0", field())(), free),
            tight)
            << limiter;
        EXPECT_LT(
            sum(mag(gradient(limiter + " taylorGauss 2 1", field())()
                        .primitiveField())),
            sum(mag(free)) / 2)
            << limiter;
    }
}

} // namespace Foam::taylorGauss::test
