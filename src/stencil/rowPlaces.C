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

void rowPlaces::appendFetched(const rowView& row, rowSamples& result) const
{
    const point& own = locator.geometry.cellCentre(ownCell(row));
    for (label i = 0; i < row.nFetched(); ++i)
    {
        nodes ? nodes->locate(row.slot(i), own, locator, result)
              : locator.appendOwnFace(row.slot(i), result);
    }
}

blockSamples rowPlaces::ofDirect(
    const rowBlock& block, const cellMotions* const motions) const
{
    const meshGeometry& geometry = locator.geometry;
    return {
        nodal ? nodal->ownCentres.cdata() : geometry.cellCentres(),
        geometry.cellCentres(),
        geometry.faceCentres(),
        geometry.areas(),
        geometry.mesh().cellVolumes().cdata(),
        nodes ? nullptr : block.faces.data(),
        nodal ? nodal->positions.cdata() : nullptr,
        motions,
        nodal ? nodal->ownCells.cdata() : nullptr,
        {}};
}

blockSamples rowPlaces::ofBlock(
    const rowBlock& block, const cellMotions* const motions) const
{
    blockSamples where = ofDirect(block, motions);
    where.fetched.resize(block.layout->nFetchedPositions());
    if (where.fetched.empty())
    {
        return where;
    }

    rowSamples located;
    block.layout->forEachRow(
        [&](const rowView& row)
        {
            located.reset(0);
            appendFetched(row, located);
            forAll(located.samples, i)
            {
                where.fetched[row.fetchedPosition(i)] = located.samples[i];
            }
        },
        true);
    return where;
}

void rowPlaces::ofRow(
    const rowView& row, const blockSamples& where, rowSamples& result) const
{
    result.reset(row.nDirect());
    appendFetched(row, result);
    locate(row, where, result.samples);
    result.directions = &locator.geometry.directions()[ownCell(row)];
    for (label i = 0; nodes && i < result.slopes.size(); ++i)
    {
        normalSlope& slope = result.slopes[i];
        const label slot = row.slot(slope.sample - row.nDirect());

        // A face that is its cell's alone has no owner among the samples.
        const label owner = nodes->slots[slot].owner;
        slope.owner = owner < 0 ? -1 : placeOf(owner, row, *nodes);
    }
}

} // namespace Foam::taylorGauss
