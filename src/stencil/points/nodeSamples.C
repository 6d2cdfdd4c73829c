// SPDX-License-Identifier: GPL-3.0-or-later

#include "nodeSamples.H"

namespace Foam::taylorGauss
{

const nodeSamples& nodeSamples::of(const placement& placed)
{
    const meshGeometry& geometry = placed.geometry;
    const List<crossing> crossings = crossingsOf(placed);
    const std::vector<crossing> key(
        crossings.begin(), crossings.begin() + geometry.nShared);
    return geometry.cachedOn<nodeSamples>(nullptr, key, crossings);
}

void nodeSamples::update(const meshGeometry& geometry, const UList<crossing>&)
{
    centres_ = List<point>(geometry.nSlots(), vector(Zero));
    toFeet_ = centres_;
    slides_ = centres_;
    shares_ = List<scalar>(geometry.nSlots(), scalar(0));
    for (const boundarySlot& face : geometry.faces())
    {
        centres_[face.slot] = geometry.cellCentre(face.cell);
        toFeet_[face.slot] = face.toFoot;
        slides_[face.slot] = face.slide;
        shares_[face.slot] = face.share;
    }

    ghosts.appendCentres(centres_, geometry.mesh());
    ghosts.appendTo(toFeet_, [](label) { return vector(Zero); });
    ghosts.appendTo(slides_, [](label) { return vector(Zero); });
    ghosts.appendTo(shares_, [](label) { return scalar(1); });

    if (geometry.isOverset())
    {
        leaveOutHoles(geometry);
    }
}

void nodeSamples::leaveOutHoles(const meshGeometry& geometry)
{
    const label nCells = geometry.mesh().nCells();
    labelList isHole(nCells, label(0));
    for (const label celli : geometry.holes())
    {
        isHole[celli] = 1;
    }
    labelList ofSlots(geometry.nSlots(), label(0));
    for (const boundarySlot& face : geometry.slots)
    {
        ofSlots[face.slot] = isHole[face.cell];
    }
    ghosts.appendTo(ofSlots, [&](const label celli) { return isHole[celli]; });
    isHole.append(ofSlots);

    withoutHoles_ = {};
    layout_.reset();
    std::vector<label> row;
    for (label node = 0; node < samples.size(); ++node)
    {
        const labelUList all = samples[node];
        const bool isInUse = std::any_of(
            all.begin(), all.end(), [&](const label sample)
            { return sample < nCells && !isHole[sample]; });
        row.clear();
        std::copy_if(
            all.begin(), all.end(), std::back_inserter(row),
            [&](const label sample) { return !isInUse || !isHole[sample]; });
        withoutHoles_.append(row);
    }
}

const rowLayout& nodeSamples::layout() const
{
    if (!layout_)
    {
        rowList rows;
        for (label node = 0; node < samples.size(); ++node)
        {
            rows.append(node, usable()[node], cellNodes.size());
        }
        layout_ = std::make_unique<rowLayout>(rows);
    }
    return *layout_;
}

sample nodeSamples::locate(
    const label slot, const point& own, const placement& placed) const
{
    const vector toCell = centres_[slot] - own;
    if (slots[slot].owner >= 0)
    {
        return placed.sampleIn(face(slot), slots[slot].patch, slot, toCell);
    }
    return slot < placed.geometry.zeroSlot()
               ? placed.sampleAcross(placed.geometry.slots[slot], false)
               : sample{{toCell, Zero, Zero}, 1, false};
}

void nodeSamples::appendGhosts(placement& placed) const
{
    const auto extend = [&](auto& bySlot, const auto& forCells)
    {
        if (bySlot.size())
        {
            ghosts.appendTo(bySlot, [&](label) { return forCells; });
        }
    };
    extend(placed.fractions, scalar(1));
    extend(placed.slides, vector(Zero));
    extend(placed.deviations, tensor(Zero));
}

} // namespace Foam::taylorGauss
