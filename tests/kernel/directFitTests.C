// SPDX-License-Identifier: GPL-3.0-or-later
//
// A cell that the plain fit gets wrong is solved again, so no test of a whole
// scheme would show a fault here.

#include "Random.H"
#include "blockCoefficients.H"
#include "checks.H"
#include "familyWeights.H"
#include "fieldSamples.H"
#include "directFit.H"

namespace Foam::taylorGauss::test
{

namespace
{

constexpr label nSamples = 5;
constexpr label singularLane = 2;

void expectFormula(const subspace& space, const kernelKind kind)
{
    Random random(3);
    std::array<laneVector, nSamples> offsets{}, weights{};
    for (label i = 0; i < nSamples; ++i)
    {
        for (label lane = 0; lane < lanes; ++lane)
        {
            const vector offset = random.GaussNormal<vector>();
            offsets[i].set(lane, offset);
            if (lane != singularLane)
            {
                weights[i].set(lane, offset + random.sample01<vector>() / 4);
            }
        }
    }

    auto c = weights;
    const auto defects =
        directFit(nSamples, offsets.data(), space, c.data(), kind);
    EXPECT_EQ(defects[singularLane], 1);

    const tensor& P = space.projector;
    for (const label lane : {0, 1, 3})
    {
        tensor moment(tensor::I - P);
        for (label i = 0; i < nSamples; ++i)
        {
            moment += (P & weights[i][lane]) * (P & offsets[i][lane]);
        }
        for (label i = 0; i < nSamples; ++i)
        {
            const vector expected = inv(moment) & (P & weights[i][lane]);
            EXPECT_LT(mag(c[i][lane] - expected), 1e-13);
        }
        EXPECT_LT(defects[lane], 1e-13);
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
            expectFormula(space, kind);
        }
    }
}

TEST(DirectFit, IsEnoughForEveryCellOfAnOrdinaryMesh)
{
    // Only the careful solver weighs all six samples of a hexahedron as a row
    static label nCareful = 0;
    rowRule rule{weighingBy<taylorGaussWeights>, 1, false};
    rule.weigh.row = [](const UList<sample>& samples, scalar q, vector* weights)
    {
        nCareful += samples.size() == 6;
        weighRow<taylorGaussWeights>(samples, q, weights);
    };

    const testMesh mesh = box(7, 4, 3).build();
    const auto field = wavyScalar().on(*mesh, "fixedGradient");
    const fieldSamples<scalar> samples(
        field(), stencilKind::faces,
        rolesOf(field(), placement::automatic, {}));

    solveTally tally;
    for (const auto& block : *samples.blocks)
    {
        blockCoefficients coefficients(block, samples.roles);
        coefficients.update(rule, samples.locator());
        tally += coefficients.tally();
    }
    EXPECT_EQ(tally.count(fallback::none), mesh->nCells());
    EXPECT_EQ(nCareful, 0);
}

} // namespace Foam::taylorGauss::test
