// SPDX-License-Identifier: GPL-3.0-or-later

#include "rowPlaces.H"

namespace Foam::taylorGauss
{

namespace
{

//- The place of a sample in a wide row, or -1 if it is the row's own cell
label placeOf(const label sample, const rowView& row, const meshNodes& nodes)
{
    for (label i = 0; i < row.size(); ++i)
    {
        const label slot = i < row.nDirect() ? -1 : row.slot(i - row.nDirect());
        if (slot < 0 ? row.direct(i) == sample
                     : nodes.cellNodes.size() + slot == sample ||
                           nodes.slots[slot].image == sample)
        {
            return i;
        }
    }
    return -1;
}

} // namespace

blockSamples rowPlaces::ofBlock(
    const rowBlock& block, const cellMotions* const motions) const
{
    const meshGeometry& geometry = placed.geometry;
    blockSamples where{
        geometry, nodes ? nullptr : block.faces.data(), nodal, motions};
    where.fetched.resize(block.layout->nFetchedPositions());
    block.layout->forEachRow(
        [&](const rowView& row)
        {
            for (label i = 0; i < row.nFetched(); ++i)
            {
                const label slot = row.slot(i);
                where.fetched[row.fetchedPosition(i)] =
                    nodes ? nodes->locate(
                                slot, geometry.cellCentre(ownCell(row)), placed)
                          : placed.sampleAcross(
                                geometry.slots[slot], placed.isCentred(slot));
            }
        },
        true);
    return where;
}

void rowPlaces::ofRow(
    const rowView& row, const blockSamples& where, rowSamples& result) const
{
    result.reset(row.size());
    locate(row, where, result.samples);
    result.directions = &placed.geometry.directions()[ownCell(row)];
    for (label i = row.nDirect(); i < row.size(); ++i)
    {
        const label slot = row.slot(i - row.nDirect());
        if (placed.geometry.isImage(slot))
        {
            result.axisImage = i;
        }

        // Only a quadratic reads the slopes, and it has wide rows.
        const label patchi = nodes ? nodes->slots[slot].patch : -1;
        const scalar f = patchi >= 0 && placed.patches[patchi].isInFace()
                             ? placed.fraction(patchi, slot)
                             : 1;
        if (f != 1 && result.samples[i].share > 0)
        {
            // A face that is its cell's alone has no owner among the samples.
            const label owner = nodes->slots[slot].owner;
            const boundaryFace face = nodes->face(slot);
            result.slopes.append(
                {i, owner < 0 ? -1 : placeOf(owner, row, *nodes),
                 result.samples[i].offset +
                     (1 - f) * placed.slide(patchi, slot, face),
                 face.toFoot, f});
        }
    }
}

} // namespace Foam::taylorGauss
