// SPDX-License-Identifier: GPL-3.0-or-later

#include "stencil.H"

namespace Foam::taylorGauss
{

const stencil& stencil::of(const stencilKind kind, const placement& placed)
{
    const meshGeometry& geometry = placed.geometry;
    const List<crossing> crossings = crossingsOf(placed);
    std::vector<std::pair<crossing, bool>> patches;
    patches.reserve(geometry.nShared);
    for (label patchi = 0; patchi < geometry.nShared; ++patchi)
    {
        patches.emplace_back(
            crossings[patchi],
            placed.patches[patchi].excluded && kind < stencilKind::points);
    }
    return geometry.cachedOn<stencil>(
        nullptr, std::pair(kind, patches), kind, placed);
}

stencil::stencil(
    const meshGeometry& geometry,
    const stencilKind kind,
    const placement& placed)
    : kind_(kind)
{
    if (kind >= stencilKind::points)
    {
        withFaceRows_ = std::make_shared<std::vector<label>>();
    }
    if (kind != stencilKind::robust)
    {
        return;
    }

    const simplexCells& shapes = geometry.cached<simplexCells>();
    withFaceRows_ = shapes.others;
    if (onAnyRank(!shapes.simplices->empty()))
    {
        nodal_ = nodalRows(nodeSamples::of(placed), placed, *shapes.simplices);
    }
}

void stencil::chooseRules(const meshGeometry& geometry, const placement& placed)
{
    const auto mark = [&](const std::vector<label>& cells, const cellRule rule)
    {
        for (const label celli : cells)
        {
            rules_[celli] = rule;
        }
    };

    rules_.assign(geometry.mesh().nCells(), cellRule::usual);
    if (kind_ == stencilKind::robust)
    {
        for (const boundarySlot& face : geometry.faces())
        {
            if (face.hasFarFoot)
            {
                rules_[face.cell] = cellRule::centredFace;
            }
        }
        mark(*geometry.cached<simplexCells>().simplices, cellRule::simplex);
        distorted_.update(geometry, *withFaceRows_);
        mark(distorted_.cells, cellRule::distorted);
    }
    if (kind_ < stencilKind::points)
    {
        mark(undeterminedCells(placed), cellRule::widened);
    }
}

void stencil::update(
    const meshGeometry& geometry, stencilKind, const placement& placed)
{
    chooseRules(geometry, placed);
    std::vector<label> beyond;
    for (label celli = 0; celli < label(rules_.size()); ++celli)
    {
        if (isBeyondFaces(celli))
        {
            beyond.push_back(celli);
        }
    }

    usesNodes_ = onAnyRank(!beyond.empty());
    const nodeSamples* const nodes =
        usesNodes_ ? &nodeSamples::of(placed) : nullptr;
    nodal_.place(geometry.mesh());
    if (beyond == *beyondFaces_ && !geometry.isOverset())
    {
        return;
    }
    if (beyond != *beyondFaces_)
    {
        beyondFaces_ = std::make_shared<std::vector<label>>(std::move(beyond));
    }

    // The rows of nodes keep their holes, so a cell beside one gets a wide row.
    std::vector<bool> isNodal(rules_.size());
    for (const nodalCell& tetrahedron : nodal_.cells)
    {
        const labelUList corners = nodes->cellNodes[tetrahedron.cell];
        isNodal[tetrahedron.cell] = std::all_of(
            corners.begin(), corners.end(),
            [&](const label node)
            {
                return nodes->usable()[node].size() ==
                       nodes->samples[node].size();
            });
    }
    std::vector<label> wide;
    std::copy_if(
        beyondFaces_->begin(), beyondFaces_->end(), std::back_inserter(wide),
        [&](const label celli) { return !isNodal[celli]; });
    wideRows_ = nodes && !wide.empty() && kind_ != stencilKind::passing
                    ? wideRows(*nodes, wide)
                    : blockList();
}

} // namespace Foam::taylorGauss
