// SPDX-License-Identifier: GPL-3.0-or-later
//
// Pairs up what lies on the two sides of cyclic and processor patches.

#pragma once

#include "cyclicPolyPatch.H"
#include "processorPolyPatch.H"

namespace Foam::taylorGauss
{

//- Give each cyclic or processor patch the list that its other side offers.
//  Collective. The items are plain data.
template<class Item>
List<List<Item>> swapAcross(
    const polyBoundaryMesh& patches, const UList<DynamicList<Item>>& offered)
{
    static_assert(std::is_trivially_destructible_v<Item>);

    PstreamBuffers buffers(UPstream::commsTypes::nonBlocking);
    const auto remote = [](const polyPatch& patch)
    { return patch.coupled() ? isA<processorPolyPatch>(patch) : nullptr; };

    for (const polyPatch& patch : patches)
    {
        if (const auto* processor = remote(patch))
        {
            const UList<Item>& items = offered[patch.index()];
            UOPstream to(processor->neighbProcNo(), buffers);
            to << items.size();
            if (items.size())
            {
                to.write(items.cdata_bytes(), items.size_bytes());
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
                from.read(items.data_bytes(), items.size_bytes());
            }
        }
        else if (const auto* cyclic = isA<cyclicPolyPatch>(patch))
        {
            items = offered[cyclic->neighbPatchID()];
        }
    }
    return received;
}

//- Turns a vector from the other side of a coupled patch to this side
inline tensor rotationInto(const polyPatch& patch)
{
    const auto& coupled = refCast<const coupledPolyPatch>(patch);
    return coupled.parallel() ? tensor::I : coupled.forwardT()[0];
}

} // namespace Foam::taylorGauss
