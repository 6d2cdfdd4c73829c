// SPDX-License-Identifier: GPL-3.0-or-later
//
// One scheme's coefficients on one mesh, solved on first use. It outlives a
// change of geometry so that the memory is refilled: fresh pages would cost as
// much as the arithmetic.

#pragma once

#include "blockCoefficients.H"

namespace Foam::taylorGauss
{

class coefficientSet
{
    std::multimap<const rowBlock*, blockCoefficients> solved_;
    std::map<std::string, std::uint64_t> geometryOfEntry_;

public:
    //- Up to date for the locator's geometry and placement
    const blockCoefficients&
    of(const std::shared_ptr<const rowBlock>& block,
       const rowRule& rule,
       const boundaryLocator& locator)
    {
        const auto [first, last] = solved_.equal_range(block.get());
        auto known = std::find_if(
            first, last, [&](const auto& entry)
            { return entry.second.matches(*block, locator.placed); });
        if (known == last)
        {
            known =
                solved_.emplace(block.get(), blockCoefficients(block, locator));
        }

        known->second.update(*block, rule, locator);
        return known->second;
    }

    //- Free the coefficients of blocks that no stencil has any more
    void dropUnused()
    {
        for (auto entry = solved_.begin(); entry != solved_.end();)
        {
            entry = entry->second.hasLostBlock() ? solved_.erase(entry)
                                                 : std::next(entry);
        }
    }

    //- True only the first time that it is asked about an fvSchemes entry on
    //  this geometry
    bool isNewTo(const std::string& entry, const meshGeometry& geometry)
    {
        return std::exchange(geometryOfEntry_[entry], geometry.version()) !=
               geometry.version();
    }
};

} // namespace Foam::taylorGauss
