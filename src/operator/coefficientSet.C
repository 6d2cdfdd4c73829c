// SPDX-License-Identifier: GPL-3.0-or-later

#include "coefficientSet.H"

namespace Foam::taylorGauss
{

defineTypeName(coefficientSet);

const blockCoefficients& coefficientSet::of(
    const std::shared_ptr<const rowBlock>& block,
    const boundaryLocator& locator) const
{
    const auto [first, last] = solved_.equal_range(block.get());
    auto known = std::find_if(
        first, last,
        [&](const auto& entry) { return entry.second.suit(locator.roles()); });
    if (known == last)
    {
        known = solved_.emplace(
            block.get(), blockCoefficients(block, locator.roles()));
    }

    known->second.update(rule_, locator);
    return known->second;
}

void coefficientSet::dropUnused() const
{
    for (auto entry = solved_.begin(); entry != solved_.end();)
    {
        entry = entry->second.hasLostBlock() ? solved_.erase(entry)
                                             : std::next(entry);
    }
}

} // namespace Foam::taylorGauss
