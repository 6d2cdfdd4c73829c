// SPDX-License-Identifier: GPL-3.0-or-later

#include "pointRows.H"

#include "rowMerger.H"

namespace Foam::taylorGauss
{

namespace
{

class pointBlock : public rowBlock
{
    //- Null if no row has a fetched sample
    std::shared_ptr<const fetchedTable> table_;

public:
    pointBlock(
        const labelUList& patches,
        const rowList& rows,
        std::shared_ptr<const fetchedTable> table = nullptr)
        : rowBlock(patches, rows),
          table_(std::move(table))
    {
    }

    void appendFetched(
        const rowView& row,
        const boundaryLocator& locator,
        rowSamples& result) const override
    {
        for (label i = 0; i < row.nFetched(); ++i)
        {
            const fetchedSample& s =
                table_->samples[table_->firstOfCell[row.cell()] + i];
            if (s.isOwnFace)
            {
                locator.appendOwnFace(row.slot(i), result);
            }
            else if (s.patch >= 0)
            {
                locator.appendFace(
                    s.face, s.patch, row.slot(i), s.owner, s.toCell, result);
            }
            else
            {
                result.append({{s.toCell, Zero, Zero}, 1, false});
            }
        }
    }
};

} // namespace

blockList innerPointRows(const fvMesh& mesh, const reachList& reaches)
{
    const pointAddressing& addressing = pointAddressing::of(mesh);

    // As many samples as hexahedra have, so that the list seldom has to move
    constexpr std::size_t usualSamples = 26;
    const std::size_t nRows =
        reaches.size() -
        std::count(reaches.begin(), reaches.end(), reach::faces);
    rowList rows;
    rows.reserve(nRows, nRows * usualSamples);

    DynamicList<label> neighbours;
    std::vector<std::pair<label, label>> rowAndCount(mesh.nCells(), {-1, 0});
    for (label celli = 0; celli < mesh.nCells(); ++celli)
    {
        if (reaches[celli] == reach::faces || addressing.touchesBoundary(celli))
        {
            continue;
        }

        neighbours.clear();
        for (const label pointi : addressing.cellPoints()[celli])
        {
            for (const label other : addressing.pointCells()[pointi])
            {
                auto& [row, nShared] = rowAndCount[other];
                nShared = std::exchange(row, celli) == celli ? nShared + 1 : 1;
                if (nShared == label(reaches[celli]) && other != celli)
                {
                    neighbours.append(other);
                }
            }
        }
        rows.append(celli, neighbours, labelList());
    }
    return {std::make_shared<pointBlock>(labelList(), rows)};
}

boundaryPointRows::boundaryPointRows(
    const meshGeometry& geometry,
    const UList<crossing>& crossings,
    const reachList& reaches)
    : ghosts(geometry.patches().nSlots())
{
    const pointAddressing& addressing = pointAddressing::of(geometry.mesh());
    rowMerger merger(geometry, crossings, ghosts);

    rowsByPatches rows;
    const auto table = std::make_shared<fetchedTable>();
    table->firstOfCell.resize(geometry.mesh().nCells(), -1);
    for (const label celli : addressing.boundaryCells())
    {
        if (reaches[celli] != reach::faces)
        {
            merger.addRow(celli, label(reaches[celli]), rows, *table);
        }
    }
    table->samples.shrink_to_fit();
    ghosts.connect();
    blocks = rows.blocks<pointBlock>(table);
}

} // namespace Foam::taylorGauss
