// SPDX-License-Identifier: GPL-3.0-or-later

#include "ghostValues.H"

#include "reflectionGroup.H"

#include <numeric>

namespace Foam::taylorGauss
{

label ghostValues::request(
    const label rank,
    const label cell,
    const label slot,
    const tensor& transform)
{
    const source from(rank, slot < 0 ? cell : -1 - slot);

    const auto [first, last] = ghostsOf_.equal_range(from);
    auto ghost = std::find_if(
        first, last, [&](const auto& known)
        { return isSameTransform(transforms_[known.second], transform); });
    if (ghost == last)
    {
        ghost = ghostsOf_.emplace(from, transforms_.size());
        transforms_.append(transform);
    }
    return nBoundaryValues_ + ghost->second;
}

void ghostValues::connect()
{
    const label nRanks = UPstream::nProcs();

    List<DynamicList<label>> items(nRanks), ghosts(nRanks);
    for (const auto& [from, ghost] : ghostsOf_)
    {
        items[from.first].append(from.second);
        ghosts[from.first].append(ghost);
    }
    ghostsOf_.clear();

    List<DynamicList<label>> wanted(nRanks);
    Pstream::exchange<DynamicList<label>, label>(items, wanted);

    labelListList sendMap(nRanks), receiveMap(nRanks);
    forAll(wanted, rank)
    {
        sendMap[rank].resize(wanted[rank].size());
        std::iota(sendMap[rank].begin(), sendMap[rank].end(), sent_.size());
        receiveMap[rank] = ghosts[rank];
        if (wanted[rank].size())
        {
            sent_.append(wanted[rank]);
        }
    }
    rankMap map(transforms_.size(), std::move(sendMap), std::move(receiveMap));
    map_.transfer(map);
}

} // namespace Foam::taylorGauss
