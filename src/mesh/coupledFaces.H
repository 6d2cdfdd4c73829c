// SPDX-License-Identifier: GPL-3.0-or-later
//
// Pairs up what lies on the two sides of cyclic and processor patches.

#pragma once

#include "cyclicPolyPatch.H"
#include "foamCompatibility.H"
#include "processorPolyPatch.H"

namespace Foam::taylorGauss
{

//- Give each cyclic or processor patch the list that its other side offers.
//  Collective. The items are plain data.
template<class Item>
List<List<Item>>
swapAcross(const fvMesh& mesh, const UList<DynamicList<Item>>& offered)
{
    static_assert(std::is_trivially_destructible_v<Item>);

    const polyBoundaryMesh& patches = polyPatches(mesh);
    PstreamBuffers buffers(UPstream::commsTypes::nonBlocking);
    const auto remote = [](const polyPatch& patch)
    {
        return patch.coupled() ? dynamic_cast<const processorPolyPatch*>(&patch)
                               : nullptr;
    };
    const auto nBytes = [](const UList<Item>& items)
    { return std::streamsize(items.size() * sizeof(Item)); };

    for (const polyPatch& patch : patches)
    {
        if (const auto* processor = remote(patch))
        {
            const UList<Item>& items = offered[patch.index()];
            UOPstream to(processor->neighbProcNo(), buffers);
            to << items.size();
            if (items.size())
            {
                to.write(
                    reinterpret_cast<const char*>(items.cdata()),
                    nBytes(items));
            }
        }
    }
    buffers.finishedSends();

    List<List<Item>> received(patches.size());
    for (const polyPatch& patch : patches)
    {
        List<Item>& items = received[patch.index()];
        if (const auto* processor = remote(patch))
        {
            UIPstream from(processor->neighbProcNo(), buffers);
            items.resize(readLabel(from));
            if (items.size())
            {
                from.read(reinterpret_cast<char*>(items.data()), nBytes(items));
            }
        }
        else if (
            const auto* cyclic = dynamic_cast<const cyclicPolyPatch*>(&patch))
        {
            items = offered[otherSideOf(*cyclic)];
        }
    }
    return received;
}

} // namespace Foam::taylorGauss
