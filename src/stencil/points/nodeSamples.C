// SPDX-License-Identifier: GPL-3.0-or-later

#include "nodeSamples.H"

namespace Foam::taylorGauss
{

const nodeSamples&
nodeSamples::of(const meshGeometry& geometry, const placement& placed)
{
    const List<crossing> crossings = crossingsOf(geometry, placed);
    const std::vector<crossing> key(
        crossings.begin(), crossings.begin() + geometry.patches().nShared());
    return geometry.cachedOn<nodeSamples>(nullptr, key, crossings);
}

void nodeSamples::update(const meshGeometry& geometry, const UList<crossing>&)
{
    const boundaryPatches& boundary = geometry.patches();
    List<vector> toFeet(boundary.nSlots(), vector(Zero)), slides(toFeet);
    List<scalar> shares(boundary.nSlots(), scalar(0));
    centres_ = toFeet;
    for (const fvPatch& patch : geometry.mesh().boundary())
    {
        forAll(patch, i)
        {
            if (const label slot = boundary.slot(patch.index(), i);
                slots[slot].owner >= 0)
            {
                const boundaryFace face = geometry.face(patch.index(), i);
                centres_[slot] = geometry.cellCentre(slots[slot].owner);
                toFeet[slot] = face.toFoot;
                slides[slot] = face.slide;
                shares[slot] = face.share;
            }
        }
    }

    ghosts.appendCentres(centres_, geometry.mesh());
    ghosts.appendTo(toFeet, [](label) { return vector(Zero); });
    ghosts.appendTo(slides, [](label) { return vector(Zero); });
    ghosts.appendTo(shares, [](label) { return scalar(1); });
    faces_.resize(shares.size());
    forAll(shares, slot)
    {
        faces_[slot] = {toFeet[slot], slides[slot], shares[slot]};
    }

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
    labelList ofSlots(geometry.patches().nSlots(), label(0));
    geometry.patches().forEachSlot(
        geometry.mesh(), [&](const label celli, const label slot)
        { ofSlots[slot] = isHole[celli]; });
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

void nodeSamples::locate(
    const label slot,
    const point& own,
    const boundaryLocator& locator,
    rowSamples& row) const
{
    if (slots[slot].owner >= 0)
    {
        locator.appendFace(
            faces_[slot], slots[slot].patch, slot, -1, centres_[slot] - own,
            row);
    }
    else if (slot < locator.geometry.patches().nSlots())
    {
        locator.appendOwnFace(slot, row);
    }
    else
    {
        row.append({{centres_[slot] - own, Zero, Zero}, 1, false});
    }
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
