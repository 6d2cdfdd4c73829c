// SPDX-License-Identifier: GPL-3.0-or-later

#include "blockCoefficients.H"

#include "boundaryValues.H"
#include "sliceSolver.H"

namespace Foam::taylorGauss
{

namespace
{

//- Note the value fractions of a slice's fetched samples, and move on past
//  them. True if any has changed.
bool noteFractions(
    const slice& s, const UList<scalar>& fractions, scalar*& notes)
{
    bool hasChanged = false;
    for (label i = 0; i < s.nFetched; ++i)
    {
        for (label lane = 0; lane < lanes; ++lane)
        {
            const scalar now = fractions[s.slot(i, lane)];
            hasChanged |= std::exchange(*notes++, now) != now;
        }
    }
    return hasChanged;
}

} // namespace

blockCoefficients::blockCoefficients(
    const std::shared_ptr<const rowBlock>& block, const UList<patchRole>& roles)
    : block_(block),
      roles_(roles, block->patches()),
      values_(block->layout().nSamples())
{
    if (hasFractions(roles_))
    {
        label nFetched = 0;
        block->layout().forEachSlice([&](const slice& s)
                                     { nFetched += lanes * s.nFetched; });
        fractions_.resize(nFetched, Zero);
    }
}

bool blockCoefficients::suit(const UList<patchRole>& roles) const
{
    return std::equal(
        roles_.begin(), roles_.end(), block_.lock()->patches().begin(),
        [&](const patchRole role, const label patchi)
        { return role == roles[patchi]; });
}

void blockCoefficients::update(
    const rowRule& rule, const boundaryLocator& locator)
{
    const bool isStale = geometryVersion_ != locator.geometry().version();
    const bool isLive = !fractions_.empty();
    if (!isStale && !isLive)
    {
        return;
    }

    const auto block = block_.lock();
    sliceSolver solver(*block, rule, locator);
    scalar* notes = fractions_.data();
    block->layout().forEachSlice(
        [&](const slice& s)
        {
            if ((isLive && noteFractions(s, locator.fractions(), notes)) ||
                isStale)
            {
                solver.solve(s, values_.data() + s.firstSample);
            }
        });

    if (isStale)
    {
        tally_ = solver.tally();
        geometryVersion_ = locator.geometry().version();
    }
}

} // namespace Foam::taylorGauss
