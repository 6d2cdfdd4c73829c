// SPDX-License-Identifier: GPL-3.0-or-later

#include "nodeRanges.H"

#include "sliceKernel.H"

namespace Foam::taylorGauss
{

nodeRanges::nodeRanges(
    const labelTable& cellNodes,
    const rowLayout& rows,
    const fieldArrays& field,
    const std::vector<tensor>& rotations)
    : cellNodes_(cellNodes),
      ofNodes_(rows.nSlices() * lanes * 2 * field.nComponents)
{
    const auto findRange = [&](const slice& s, auto n, auto isConsecutive)
                               KERNEL_STEP
    {
        constexpr std::size_t N = decltype(n)::value;
        laneValues<2 * N> range;
        range.fill(VGREAT - laneScalar{});
        const auto take = [&](const laneValues<N>& v) KERNEL_STEP
        {
            for (std::size_t d = 0; d < N; ++d)
            {
                range[d] = v[d] < range[d] ? v[d] : range[d];
                range[N + d] = -v[d] < range[N + d] ? -v[d] : range[N + d];
            }
        };
        const auto forEachSample = [&](auto visit) KERNEL_STEP
        {
            forEachDifference<decltype(isConsecutive)::value>(
                field.cells, s.sources, s.nDirect, laneValues<N>{}, visit);
            forEachDifference<false>(
                field.fetched, s.slots(), s.nFetched, laneValues<N>{}, visit);
        };
        forEachSample(take);
        if constexpr (N == 3)
        {
            for (const tensor& rotation : rotations)
            {
                forEachSample([&](const laneVector& v) KERNEL_STEP
                              { take(v & inEachLane(rotation.T())); });
            }
        }
        storeLanes<decltype(isConsecutive)::value>(
            ofNodes_.data(), s.cells, range);
    };
    withComponents(
        field,
        [&](auto n)
        {
            runWith(
                defaultKernel(),
                [&](auto) KERNEL_STEP
                {
                    rows.forEachSlice(
                        [&](const slice& s) KERNEL_STEP
                        {
                            s.isConsecutive
                                ? findRange(s, n, std::true_type())
                                : findRange(s, n, std::false_type());
                        });
                });
        });
}

} // namespace Foam::taylorGauss
