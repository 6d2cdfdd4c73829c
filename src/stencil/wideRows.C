// SPDX-License-Identifier: GPL-3.0-or-later

#include "wideRows.H"

namespace Foam::taylorGauss
{

namespace
{

//- Sorts the samples of one row after another into direct and fetched ones
class rowCollector
{
    const meshNodes& nodes_;
    DynamicList<label> cells_, slots_;
    std::vector<label> patches_;

public:
    rowsByPatches rows;

    explicit rowCollector(const meshNodes& nodes) : nodes_(nodes) {}

    void add(const label sample)
    {
        const label slot = sample - nodes_.cellNodes.size();
        if (slot < 0)
        {
            cells_.append(sample);
            return;
        }
        slots_.append(slot);
        if (nodes_.slots[slot].patch >= 0)
        {
            patches_.push_back(nodes_.slots[slot].patch);
        }
    }

    void finish(const label number)
    {
        rows[patches_].append(number, cells_, slots_);
        cells_.clear();
        slots_.clear();
        patches_.clear();
    }
};

} // namespace

blockList wideRows(const nodeSamples& nodes, const std::vector<label>& cells)
{
    const label nCells = nodes.cellNodes.size();
    std::vector<label> lastRow(nCells + nodes.slots.size(), -1);
    rowCollector collector(nodes);
    for (const label celli : cells)
    {
        lastRow[celli] = celli;
        for (const label node : nodes.cellNodes[celli])
        {
            for (const label sample : nodes.usable()[node])
            {
                if (std::exchange(lastRow[sample], celli) == celli)
                {
                    continue;
                }
                collector.add(sample);
                if (sample >= nCells && nodes.slots[sample - nCells].image >= 0)
                {
                    lastRow[nodes.slots[sample - nCells].image] = celli;
                }
            }
        }
        collector.finish(celli);
    }
    return collector.rows.blocks();
}

labelUList nodalRows::cornersOf(const meshNodes& nodes, const label celli)
{
    labelUList all = nodes.cellNodes[celli];
    const label nOwn = nodes.points[all[0]] < 0;
    return {all.data() + nOwn, all.size() - nOwn};
}

bool nodalRows::canServe(
    const meshNodes& nodes, const placement& placed, const label celli)
{
    const auto isExcluded = [&](const label sample)
    {
        const label slot = sample - nodes.cellNodes.size();
        return slot >= 0 && nodes.slots[slot].patch >= 0 &&
               placed.patches[nodes.slots[slot].patch].excluded;
    };
    const auto isServed = [&](const label node)
    {
        // The faces come after the cells, so most nodes need no search.
        const labelUList samples = nodes.samples[node];
        return nodes.isSurrounded[node] &&
               (samples.last() < nodes.cellNodes.size() ||
                std::none_of(samples.begin(), samples.end(), isExcluded));
    };
    const labelUList corners = cornersOf(nodes, celli);
    return corners.size() == 4 &&
           std::all_of(corners.begin(), corners.end(), isServed);
}

nodalRows::nodalRows(
    const meshNodes& nodes, const std::vector<label>& tetrahedra)
{
    std::vector<label> rowOfNode(nodes.points.size(), -1);
    rowCollector collector(nodes);
    cells.reserve(tetrahedra.size());
    for (const label celli : tetrahedra)
    {
        cells.push_back({celli, {}});
        label* next = cells.back().nodes.data();
        for (const label node : cornersOf(nodes, celli))
        {
            if (rowOfNode[node] < 0)
            {
                rowOfNode[node] = points.size();
                const labelUList samples = nodes.samples[node];
                points.append(nodes.points[node]);
                ownCells.append(samples[0]);
                std::for_each(
                    samples.begin() + 1, samples.end(),
                    [&](const label sample) { collector.add(sample); });
                collector.finish(rowOfNode[node]);
            }
            *next++ = rowOfNode[node];
        }
    }
    blocks = collector.rows.blocks();
}

} // namespace Foam::taylorGauss
