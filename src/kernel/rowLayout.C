// SPDX-License-Identifier: GPL-3.0-or-later

#include "rowLayout.H"

#include <algorithm>
#include <map>
#include <tuple>

namespace Foam::taylorGauss
{

void rowList::append(
    const label number, const labelUList& samples, const label nCells)
{
    const std::size_t start = sources_.size();
    std::copy_if(
        samples.begin(), samples.end(), std::back_inserter(sources_),
        [=](const label sample) { return sample < nCells; });
    const auto nDirect = label(sources_.size() - start);
    for (label i = 0; nDirect < samples.size() && i < samples.size(); ++i)
    {
        if (samples[i] >= nCells)
        {
            sources_.push_back(samples[i] - nCells);
        }
    }
    headers_.push_back({number, nDirect, samples.size() - nDirect, start});
}

void rowList::merge(const rowList& other)
{
    const auto nBefore = std::ptrdiff_t(headers_.size());
    for (header row : other.headers_)
    {
        row.start += sources_.size();
        headers_.push_back(row);
    }
    sources_.insert(
        sources_.end(), other.sources_.begin(), other.sources_.end());
    std::inplace_merge(
        headers_.begin(), headers_.begin() + nBefore, headers_.end(),
        [](const header& a, const header& b) { return a.cell < b.cell; });
}

bool rowList::startsConsecutiveSlice(const label rowi) const
{
    if (rowi + lanes > label(headers_.size()))
    {
        return false;
    }

    const header& first = headers_[rowi];
    const label* const direct = sources_.data() + first.start;
    for (label lane = 1; lane < lanes; ++lane)
    {
        const header& row = headers_[rowi + lane];
        if (row.cell != first.cell + lane || row.nDirect != first.nDirect ||
            row.nFetched != first.nFetched ||
            !std::equal(
                direct, direct + first.nDirect, sources_.data() + row.start,
                [=](const label a, const label b) { return b == a + lane; }))
        {
            return false;
        }
    }
    return true;
}

std::vector<label> rowLayout::arrange(const rowList& rows)
{
    // Rows are grouped by shape only within a window: a wider one needs fewer
    // fillers, but would stray from the cells that are in the cache.
    constexpr label window = 1024;

    const auto nRows = label(rows.headers_.size());
    std::vector<label> rowOfLane;
    for (label rowi = 0; rowi < nRows;)
    {
        std::map<std::tuple<label, label, bool>, std::vector<label>> groups;
        for (const label end = min(rowi + window, nRows); rowi < end;)
        {
            const rowList::header& row = rows.headers_[rowi];
            const bool isConsecutive = rows.startsConsecutiveSlice(rowi);
            auto& group = groups[{row.nDirect, row.nFetched, isConsecutive}];
            for (label i = 0; i < (isConsecutive ? lanes : 1); ++i)
            {
                group.push_back(rowi++);
            }
        }

        for (auto& [shape, group] : groups)
        {
            const auto [nDirect, nFetched, isConsecutive] = shape;
            const run r{
                {nDirect, nFetched, isConsecutive},
                (label(group.size()) + lanes - 1) / lanes};
            group.resize(std::size_t(r.nSlices) * lanes, label(group.back()));
            rowOfLane.insert(rowOfLane.end(), group.begin(), group.end());
            runs_.push_back(r);
            nSamples_ += std::size_t(r.nSlices) * r.size();
            nFetched_ += std::size_t(r.nSlices) * r.nFetched;
            nSources_ += std::size_t(r.nSlices) * r.nSources();
        }
    }
    return rowOfLane;
}

rowLayout::rowLayout(const rowList& rows)
{
    const std::vector<label> rowOfLane = arrange(rows);

    cells_.resize(rowOfLane.size() + cellsAhead);
    std::transform(
        rowOfLane.begin(), rowOfLane.end(), cells_.begin(),
        [&](const label rowi) { return rows.headers_[rowi].cell; });

    sources_ = largeArray<label>(nSources_);
    label* next = sources_.data();
    const label* sliceRows = rowOfLane.data();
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
