// SPDX-License-Identifier: GPL-3.0-or-later

#include "blockCoefficients.H"

#include "boundaryValues.H"

namespace Foam::taylorGauss
{

blockCoefficients::blockCoefficients(
    std::shared_ptr<const rowBlock> block,
    const rowRule& rule,
    const sampleLocator& locator)
    : block_(std::move(block)),
      roles_(locator.roles(), block_->patches()),
      values_(3 * block_->layout().nEntries())
{
    const rowLayout& layout = block_->layout();
    const bool isLive = hasFractions(roles_);
    rowSolver solver(rule, locator.geometry().directions());
    rowSamples samples;

    layout.forEachRow(
        [&](const rowLayout::row& row)
        {
            const fallback outcome = solveRow(row, locator, solver, samples);
            if (!row.isFiller)
            {
                ++tally_.nCells[label(outcome)];
                tally_.worstDefect = max(tally_.worstDefect, solver.defect());
            }
            for (label i = row.nDirect; isLive && i < row.size(); ++i)
            {
                fractions_.append(
                    locator.fractions()[layout.sources()[row.entry(i)]]);
            }
        });
}

fallback blockCoefficients::solveRow(
    const rowLayout::row& row,
    const sampleLocator& locator,
    rowSolver& solver,
    rowSamples& samples)
{
    // A filler repeats the row before it, which the solver still holds
    fallback outcome = fallback::none;
    if (!row.isFiller)
    {
        block_->locate(row, locator, samples);
        outcome = solver.solve(samples);
    }

    for (label i = 0; i < row.size(); ++i)
    {
        for (direction cmpt = 0; cmpt < 3; ++cmpt)
        {
            values_[row.coefficient(i, cmpt)] = solver.coefficients()[i][cmpt];
        }
    }
    return outcome;
}

bool blockCoefficients::suit(const UList<patchRole>& roles) const
{
    return std::equal(
        roles_.begin(), roles_.end(), block_->patches().begin(),
        [&](const patchRole role, const label patchi)
        { return role == roles[patchi]; });
}

void blockCoefficients::followFractions(
    const rowRule& rule, const sampleLocator& locator)
{
    if (fractions_.empty())
    {
        return;
    }

    const rowLayout& layout = block_->layout();
    rowSolver solver(rule, locator.geometry().directions());
    rowSamples samples;
    scalar* solvedWith = fractions_.data();

    layout.forEachRow(
        [&](const rowLayout::row& row)
        {
            bool hasChanged = false;
            for (label i = row.nDirect; i < row.size(); ++i)
            {
                const scalar now =
                    locator.fractions()[layout.sources()[row.entry(i)]];
                hasChanged |= std::exchange(*solvedWith++, now) != now;
            }
            if (hasChanged)
            {
                solveRow(row, locator, solver, samples);
            }
        });
}

} // namespace Foam::taylorGauss
