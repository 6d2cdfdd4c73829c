// SPDX-License-Identifier: GPL-3.0-or-later

#include "stencil.H"

#include "faceRows.H"

namespace Foam::taylorGauss
{

namespace
{

//- Those face rows of the whole mesh whose cells pass a test. A block that
//  keeps all its rows is shared, and so are its coefficients.
blockList
someFaceRows(const fvMesh& mesh, const std::function<bool(label)>& isWanted)
{
    std::vector<bool> isLeft(mesh.nCells());
    forAll(mesh.cellCentres(), celli)
    {
        isLeft[celli] = isWanted(celli);
    }
    const auto isAnyLeft = [&]
    { return std::find(isLeft.begin(), isLeft.end(), true) != isLeft.end(); };
    if (!isAnyLeft())
    {
        return {};
    }

    blockList blocks;
    for (const auto& block : allFaceRows(mesh))
    {
        bool isWhole = true;
        block->layout()->forEachRow(
            [&](const rowView& row)
            { isWhole = isWhole && isLeft[row.cell()]; });
        if (isWhole)
        {
            blocks.push_back(block);
            block->layout()->forEachRow([&](const rowView& row)
                                        { isLeft[row.cell()] = false; });
        }
    }
    if (isAnyLeft())
    {
        const blockList rest = faceRows(
            mesh, [&](const label celli) -> bool { return isLeft[celli]; });
        blocks.insert(blocks.begin(), rest.begin(), rest.end());
    }
    return blocks;
}

} // namespace

const stencil& stencil::of(
    const stencilKind kind,
    const meshGeometry& geometry,
    const placement& placed)
{
    const List<crossing> crossings = crossingsOf(geometry, placed);

    std::string key(1, char(kind));
    for (label patchi = 0; patchi < geometry.patches().nShared(); ++patchi)
    {
        key += char(crossings[patchi]);
        if (placed.patches[patchi].excluded && kind != stencilKind::points)
        {
            key += 'x';
        }
    }

    auto& result =
        topologyCache(geometry.mesh()).get<stencil>(key, kind, crossings);
    if (std::exchange(result.geometryVersion_, geometry.version()) !=
        geometry.version())
    {
        result.update(geometry, placed);
    }
    return result;
}

reachList
stencil::chooseCells(const meshGeometry& geometry, const placement& placed)
{
    if (kind_ == stencilKind::points)
    {
        return reachList(geometry.mesh().nCells(), reach::points);
    }

    reasons_.clear();
    const std::vector<bool> suitsEdges = kind_ == stencilKind::robust
                                             ? markUnsafe(geometry, reasons_)
                                             : std::vector<bool>();
    markUndetermined(geometry, placed, reasons_);

    reachList reaches;
    for (std::size_t celli = 0; celli < reasons_.size(); ++celli)
    {
        if (reasons_[celli] != cellRule::usual &&
            reasons_[celli] != cellRule::centredFace)
        {
            reaches.resize(reasons_.size(), reach::faces);
            reaches[celli] =
                reasons_[celli] == cellRule::simplex && suitsEdges[celli]
                    ? reach::edges
                    : reach::points;
        }
    }
    return reaches;
}

void stencil::update(const meshGeometry& geometry, const placement& placed)
{
    const fvMesh& mesh = geometry.mesh();
    reachList wanted = chooseCells(geometry, placed);

    outerWideRows_.reset();
    if (!returnReduce(!wanted.empty(), orOp<bool>()))
    {
        reach_.clear();
        faceRowsOfWideCells_.reset();
        blocks_ = allFaceRows(mesh);
        return;
    }

    wanted.resize(mesh.nCells(), reach::faces);
    if (wanted != reach_)
    {
        reach_ = std::move(wanted);
        faceRowsOfWideCells_.reset();
        faceRows_ = someFaceRows(
            mesh,
            [&](const label celli) { return reach_[celli] == reach::faces; });
        innerWideRows_ = innerPointRows(mesh, reach_);
    }
    outerWideRows_ =
        std::make_unique<boundaryPointRows>(geometry, crossings_, reach_);

    blocks_.clear();
    for (const blockList* part :
         {&faceRows_, &innerWideRows_, &outerWideRows_->blocks})
    {
        blocks_.insert(blocks_.end(), part->begin(), part->end());
    }
}

const blockList& stencil::faceRowsOfWideCells(const fvMesh& mesh) const
{
    if (!faceRowsOfWideCells_)
    {
        faceRowsOfWideCells_ = someFaceRows(
            mesh, [&](const label celli)
            { return !reach_.empty() && reach_[celli] != reach::faces; });
    }
    return *faceRowsOfWideCells_;
}

void stencil::appendGhosts(
    placement& placed, const boundaryPatches& patches) const
{
    const auto extend = [&](auto& bySlot, const auto& forCells)
    {
        if (bySlot.size())
        {
            bySlot.resize(patches.nSlots());
            appendGhosts(bySlot, [&](label) { return forCells; });
        }
    };
    extend(placed.fractions, scalar(1));
    extend(placed.slides, vector(Zero));
    extend(placed.deviations, tensor(Zero));
}

} // namespace Foam::taylorGauss
