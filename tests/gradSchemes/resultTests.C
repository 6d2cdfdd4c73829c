// SPDX-License-Identifier: GPL-3.0-or-later

#include "checks.H"
#include "extrapolatedCalculatedFvPatchField.H"
#include "gaussGrad.H"

namespace Foam::taylorGauss::test
{

namespace
{

template<class Type>
void expectStockBoundaryValues(const volField<Type>& field)
{
    for (const string& scheme : defaultSchemes())
    {
        const auto ours = gradient(scheme, field);
        auto stock = gradient("Gauss linear", volField<Type>("other", field));
        stock.ref().primitiveFieldRef() = ours().primitiveField();
        stock.ref().correctBoundaryConditions();
        fv::gaussGrad<Type>::correctBoundaryConditions(field, stock.ref());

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

TEST(Result, HasTheBoundaryValuesThatStockSchemesGive)
{
    for (const box& kind :
         {box(4, 4, 3).periodic(0).side(2, "symmetryPlane"),
          box(4, 4, 1).wedge(), box(4, 4, 1)})
    {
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
