// SPDX-License-Identifier: GPL-3.0-or-later

#include "rowLayout.H"

#include <algorithm>
#include <map>
#include <tuple>

namespace Foam::taylorGauss
{

void rowList::append(
    const label cell, const labelUList& direct, const labelUList& fetched)
{
    headers_.append({cell, direct.size(), fetched.size(), sources_.size()});
    sources_.append(direct);
    sources_.append(fetched);
}

bool rowList::startsConsecutiveSlice(const label rowi) const
{
    if (rowi + lanes > headers_.size())
    {
        return false;
    }

    const header& first = headers_[rowi];
    const label* const direct = sources_.cdata() + first.start;
    for (label lane = 1; lane < lanes; ++lane)
    {
        const header& row = headers_[rowi + lane];
        if (row.cell != first.cell + lane || row.nDirect != first.nDirect ||
            row.nFetched != first.nFetched ||
            !std::equal(
                direct, direct + first.nDirect, sources_.cdata() + row.start,
                [=](const label a, const label b) { return b == a + lane; }))
        {
            return false;
        }
    }
    return true;
}

labelList rowLayout::arrange(const rowList& rows)
{
    // Rows are grouped by shape only within a window: a wider one needs fewer
    // fillers, but would stray from the cells that are in the cache.
    constexpr label window = 1024;

    const label nRows = rows.headers_.size();
    DynamicList<label> rowOfLane(nRows);
    for (label rowi = 0; rowi < nRows;)
    {
        std::map<std::tuple<label, label, bool>, DynamicList<label>> groups;
        for (const label end = min(rowi + window, nRows); rowi < end;)
        {
            const rowList::header& row = rows.headers_[rowi];
            const bool isConsecutive = rows.startsConsecutiveSlice(rowi);
            auto& group = groups[{row.nDirect, row.nFetched, isConsecutive}];
            for (label i = 0; i < (isConsecutive ? lanes : 1); ++i)
            {
                group.append(rowi++);
            }
        }

        for (const auto& [shape, group] : groups)
        {
            const auto [nDirect, nFetched, isConsecutive] = shape;
            const run r{
                {nDirect, nFetched, isConsecutive},
                (group.size() + lanes - 1) / lanes};
            for (label i = 0; i < r.nSlices * lanes; ++i)
            {
                rowOfLane.append(group[min(i, group.size() - 1)]);
            }
            runs_.append(r);
            nSamples_ += std::size_t(r.nSlices) * r.size();
            nSources_ += std::size_t(r.nSlices) * r.nSources();
        }
    }
    return labelList(std::move(rowOfLane));
}

rowLayout::rowLayout(const rowList& rows)
{
    const labelList rowOfLane = arrange(rows);

    cells_.resize(rowOfLane.size());
    forAll(cells_, i)
    {
        cells_[i] = rows.headers_[rowOfLane[i]].cell;
    }

    sources_ = largeArray<label>(nSources_);
    label* next = sources_.data();
    const label* sliceRows = rowOfLane.cdata();
    forEachSlice(
        [&](const slice& s)
        {
            for (label i = 0; i < s.size(); ++i)
            {
                const label nStored =
                    s.isConsecutive && i < s.nDirect ? 1 : lanes;
                for (label lane = 0; lane < nStored; ++lane)
                {
                    *next++ =
                        rows.sources_[rows.headers_[sliceRows[lane]].start + i];
                }
            }
            sliceRows += lanes;
        });
}

} // namespace Foam::taylorGauss
