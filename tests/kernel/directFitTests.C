// SPDX-License-Identifier: GPL-3.0-or-later
//
// A cell that the direct fit gets wrong is solved again, so no test of a whole
// scheme would show a fault here.

#include "assembledOperator.H"
#include "checks.H"
#include "directFit.H"
#include "familyWeights.H"
#include "randomValues.H"

namespace Foam::taylorGauss::test
{

namespace
{

constexpr label nSamples = 5;
constexpr label singularLane = 2;

// The coefficients do not depend on the size of the weights, which is that
// given in the first lane and 1 in the others
void expectFormula(
    const subspace& space,
    const kernelKind kind,
    const scalar size,
    const bool withSingular)
{
    randomValues random(3);
    std::array<laneVector, nSamples> offsets{}, weights{};
    for (label i = 0; i < nSamples; ++i)
    {
        for (label lane = 0; lane < lanes; ++lane)
        {
            const vector offset = random.normal<vector>();
            setLane(offsets[i], lane, offset);
            if (!withSingular || lane != singularLane)
            {
                setLane(
                    weights[i], lane, offset + random.uniform<vector>() / 4);
            }
        }
    }

    auto c = weights;
    for (laneVector& weight : c)
    {
        setLane(weight, 0, size * inLane(weight, 0));
    }
    const auto defects =
        directFit(nSamples, offsets.data(), space, c.data(), kind);
    EXPECT_EQ(defects.defect[singularLane] == 1, withSingular);

    const tensor& P = space.projector;
    for (const label lane : {0, 1, 3})
    {
        tensor moment(tensor::I - P);
        for (label i = 0; i < nSamples; ++i)
        {
            moment +=
                (P & inLane(weights[i], lane)) * (P & inLane(offsets[i], lane));
        }
        for (label i = 0; i < nSamples; ++i)
        {
            const vector expected =
                inv(moment) & (P & inLane(weights[i], lane));
            EXPECT_LT(mag(inLane(c[i], lane) - expected), 1e-13);
        }
        EXPECT_LT(defects.defect[lane], 1e-13);
    }
}

} // namespace

TEST(DirectFit, GivesTheFormulaInEachLaneAndFlagsASingularOne)
{
    const vector oblique = vector(1, 2, 2) / 3;
    const subspace line{oblique * oblique, 1};
    for (const kernelKind kind : {kernelKind::portable, defaultKernel()})
    {
        for (const subspace& space : {subspace(), line.complement(), line})
        {
            SCOPED_TRACE(kernelName(kind) + (", rank " + name(space.rank)));
            expectFormula(space, kind, 1, true);
        }
    }
}

TEST(DirectFit, TakesWeightsOfAnySize)
{
    for (const kernelKind kind : {kernelKind::portable, defaultKernel()})
    {
        for (const scalar size : {1e-140, 1e-14, 1.0, 1e13, 1e140})
        {
            SCOPED_TRACE(kernelName(kind) + (", size " + name(size)));
            expectFormula(subspace(), kind, size, false);
        }
    }
}

TEST(DirectFit, FlagsALaneWhoseSamplesLieInAPlane)
{
    std::array<laneVector, 3> offsets{};
    for (label lane = 0; lane < lanes; ++lane)
    {
        setLane(offsets[0], lane, vector(1, 0, 0));
        setLane(offsets[1], lane, vector(0, 1, 0));
        setLane(offsets[2], lane, vector(1, 1, lane == singularLane ? 0 : 1));
    }
    for (const kernelKind kind : {kernelKind::portable, defaultKernel()})
    {
        auto c = offsets;
        const auto quality =
            directFit(3, offsets.data(), subspace(), c.data(), kind);
        for (label lane = 0; lane < lanes; ++lane)
        {
            EXPECT_NEAR(quality.defect[lane], lane == singularLane, 1e-14);
        }
    }
}

TEST(DirectFit, IsEnoughForEveryCellOfAnOrdinaryMesh)
{
    // Only the careful solver weighs samples one by one
    static label nCareful = 0;
    schemeDefinition counting = weighedBy<taylorGaussWeights>();
    counting.weigh.ofSample = [](const faceSample& face, const scalar q)
    {
        ++nCareful;
        return taylorGaussWeights::weight(face, q);
    };

    const testMesh mesh = box(7, 4, 3).build();
    const auto field = wavyScalar().on(*mesh, "fixedGradient");
    const schemeOptions options("counting", counting);
    const assembledOperator<scalar> op(options, field());

    EXPECT_FALSE(op.faceParts.empty());
    EXPECT_EQ(nCareful, 0);
}

} // namespace Foam::taylorGauss::test
