// SPDX-License-Identifier: GPL-3.0-or-later

#include "wideRows.H"

namespace Foam::taylorGauss
{

static rowsByPatches noRowsYet(const meshNodes& nodes)
{
    return {
        nodes.cellNodes.size(),
        [&](const label slot) { return nodes.slots[slot].patch; }};
}

blockList wideRows(const nodeSamples& nodes, const std::vector<label>& cells)
{
    const label nCells = nodes.cellNodes.size();
    std::vector<label> lastRow(nCells + nodes.slots.size(), -1);
    rowsByPatches rows = noRowsYet(nodes);
    DynamicList<label> samples;
    for (const label celli : cells)
    {
        samples.clear();
        lastRow[celli] = celli;
        for (const label node : nodes.cellNodes[celli])
        {
            for (const label sample : nodes.usable()[node])
            {
                if (std::exchange(lastRow[sample], celli) == celli)
                {
                    continue;
                }
                samples.append(sample);
                if (sample >= nCells && nodes.slots[sample - nCells].image >= 0)
                {
                    lastRow[nodes.slots[sample - nCells].image] = celli;
                }
            }
        }
        rows.append(celli, samples);
    }
    return rows.blocks();
}

nodalRows::nodalRows(
    const meshNodes& nodes,
    const placement& placed,
    const std::vector<label>& simplices)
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

    std::vector<label> rowOfNode(nodes.points.size(), -1);
    rowsByPatches rows = noRowsYet(nodes);
    cells.reserve(simplices.size());
    for (const label celli : simplices)
    {
        // A cell may have a node of its own ahead of its corners.
        const labelUList all = nodes.cellNodes[celli];
        const label nOwn = nodes.points[all[0]] < 0;
        const SubList<label> corners(all, all.size() - nOwn, nOwn);
        if (placed.geometry.directions()[celli].resolved.rank < 3 ||
            corners.size() != 4 ||
            !std::all_of(corners.begin(), corners.end(), isServed))
        {
            continue;
        }
        label* next = cells.emplace_back(nodalCell{celli, {}}).nodes.data();
        for (const label node : corners)
        {
            if (rowOfNode[node] < 0)
            {
                rowOfNode[node] = points.size();
                const labelUList samples = nodes.samples[node];
                points.append(nodes.points[node]);
                ownCells.append(samples[0]);
                rows.append(
                    rowOfNode[node],
                    SubList<label>(samples, samples.size() - 1, 1));
            }
            *next++ = rowOfNode[node];
        }
    }
    blocks = rows.blocks();
}

} // namespace Foam::taylorGauss
