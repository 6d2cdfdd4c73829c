// SPDX-License-Identifier: GPL-3.0-or-later

#include "blockCoefficients.H"

#include "exactness.H"

namespace Foam::taylorGauss
{

namespace
{

//- Those of each row's fetched samples, or none if no patch has any
std::vector<scalar> fractionsOf(const fitProblem& problem)
{
    const placement& placed = problem.places.placed;
    std::vector<scalar> fractions;
    if (anyPatch(problem.block, placed, &patchPlacement::hasFractions))
    {
        fractions.reserve(problem.block.layout->nFetchedPositions());
        problem.block.layout->forEachRow(
            [&](const rowView& row)
            {
                for (label i = 0; i < row.nFetched(); ++i)
                {
                    fractions.push_back(placed.fractions[row.slot(i)]);
                }
            });
    }
    return fractions;
}

} // namespace

blockCoefficients::blockCoefficients(
    const meshGeometry& geometry, const fitProblem& problem)
    : values_(*problem.block.layout, geometry.zeroSlot())
{
}

solveReport blockCoefficients::solve(
    const fitProblem& problem, const cellMotions* const motions)
{
    // 1. Find where the samples sit.
    const blockSamples where = problem.places.ofBlock(problem.block, motions);
    fractions_ = fractionsOf(problem);

    // 2. Solve the rows four at a time, which is enough for nearly all.
    const solvedDirections& directions =
        problem.places.placed.geometry.directions();
    const fitOutcome direct = fitDirectly(
        values_, isOpen_, where, problem.rule,
        directions.areUniform() ? &directions.common().solved : nullptr);

    // 3. Solve the others one by one, with more care.
    solveReport report{{}, direct.worstDefect, {}};
    rowSamples located;
    List<vector> c;
    for (const openRow& open : direct.openRows)
    {
        const rowView row = open.view();
        problem.places.ofRow(row, where, located);
        values_.getRow(row, c);
        const cellRule outcome =
            solveRow(problem.rule, located, open.isExact, c);
        values_.setRow(row, c);

        report.worstDefect =
            max(report.worstDefect,
                linearDefect(c, located.samples, located.directions->solved));
        if (outcome != cellRule::usual)
        {
            report.exceptions.emplace_back(row.cell(), outcome);
        }
        scalar noise = 0;
        for (const vector& coefficient : c)
        {
            noise += open.noiseScale * magSqr(coefficient);
        }
        if (noise > sqr(mostAmplification))
        {
            report.noisy.emplace_back(row.cell(), sqrt(noise));
        }
    }
    return report;
}

void blockCoefficients::update(
    const meshGeometry& geometry, const fitProblem& problem)
{
    report_ = solve(problem, geometry.motionsSince(version_));
}

void blockCoefficients::followBoundary(const fitProblem& problem)
{
    if (fractionsOf(problem) != fractions_ ||
        anyPatch(
            problem.block, problem.places.placed,
            &patchPlacement::followsOtherMesh))
    {
        solve(problem, nullptr);
    }
}

} // namespace Foam::taylorGauss
