// SPDX-License-Identifier: GPL-3.0-or-later

#include "rowLayout.H"

#include <algorithm>
#include <numeric>

namespace Foam::taylorGauss
{

void rowList::append(
    const label cell, const labelUList& direct, const labelUList& fetched)
{
    headers_.append({cell, direct.size(), fetched.size(), sources_.size()});
    sources_.append(direct);
    sources_.append(fetched);
}

rowLayout::rowLayout(const rowList& rows)
{
    // Rows are sorted by length only within a window: a wider one needs fewer
    // fillers, but would stray from the cells that are in the cache.
    constexpr label window = 1024;

    const auto& headers = rows.headers_;
    const auto isShorter = [&](const label a, const label b)
    {
        return std::pair(headers[a].nDirect, headers[a].nFetched) <
               std::pair(headers[b].nDirect, headers[b].nFetched);
    };

    labelList order(headers.size());
    std::iota(order.begin(), order.end(), 0);

    DynamicList<label> rowOfLane(headers.size());
    for (label start = 0; start < order.size(); start += window)
    {
        label* first = order.data() + start;
        label* const end =
            order.data() + std::min(start + window, order.size());
        std::stable_sort(first, end, isShorter);

        while (first != end)
        {
            label* const last = std::upper_bound(first, end, *first, isShorter);
            const std::size_t nRows = last - first;
            const std::size_t nSlices = (nRows + lanes - 1) / lanes;
            for (std::size_t i = 0; i < nSlices * lanes; ++i)
            {
                rowOfLane.append(first[std::min(i, nRows - 1)]);
            }

            const rowList::header& shape = headers[*first];
            runs_.append(run{label(nSlices), shape.nDirect, shape.nFetched});
            nEntries_ += nSlices * lanes * (shape.nDirect + shape.nFetched);
            first = last;
        }
    }

    cells_.resize(rowOfLane.size());
    forAll(cells_, i)
    {
        cells_[i] = headers[rowOfLane[i]].cell;
    }

    sources_ = largeArray<label>(nEntries_);
    const label* rowi = rowOfLane.cdata();
    forEachRow(
        [&](const row& r)
        {
            const label start = headers[*rowi++].start;
            for (label i = 0; i < r.size(); ++i)
            {
                sources_[r.entry(i)] = rows.sources_[start + i];
            }
        });
}

} // namespace Foam::taylorGauss
