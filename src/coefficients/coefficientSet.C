// SPDX-License-Identifier: GPL-3.0-or-later

#include "coefficientSet.H"

namespace Foam::taylorGauss
{

defineTypeName(coefficientSet);

const blockCoefficients& coefficientSet::of(
    const std::shared_ptr<const rowBlock>& block,
    const sampleLocator& locator) const
{
    const auto [first, last] = solved_.equal_range(block.get());
    const auto known = std::find_if(
        first, last,
        [&](const auto& entry) { return entry.second.suit(locator.roles()); });
    if (known == last)
    {
        return solved_
            .emplace(block.get(), blockCoefficients(block, rule_, locator))
            ->second;
    }

    known->second.followFractions(rule_, locator);
    return known->second;
}

} // namespace Foam::taylorGauss
