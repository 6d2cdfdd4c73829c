// SPDX-License-Identifier: GPL-3.0-or-later

#include "pointRows.H"

#include "rowMerger.H"

namespace Foam::taylorGauss
{

defineTypeName(pointStencil);

namespace
{

class boundaryBlock : public rowBlock
{
    std::shared_ptr<const fetchedTable> table_;

public:
    boundaryBlock(
        const labelUList& patches,
        const rowList& rows,
        std::shared_ptr<const fetchedTable> table)
        : rowBlock(patches, rows),
          table_(std::move(table))
    {
    }

    void appendFetched(
        const slice& rows,
        const label lane,
        const boundaryLocator& locator,
        rowSamples& result) const override
    {
        for (label i = 0; i < rows.nFetched; ++i)
        {
            const fetchedSample& s =
                table_->samples[table_->firstOfCell[rows.cells[lane]] + i];
            const label slot = rows.slot(i, lane);
            if (s.ownFace >= 0)
            {
                locator.appendOwnFace(s.ownFace, slot, result);
            }
            else if (s.patch >= 0)
            {
                locator.appendWall(
                    s.wall, s.patch, slot, s.owner, s.toCell, result);
            }
            else
            {
                result.append({{s.toCell, Zero, Zero}, 1, false});
            }
        }
    }
};

} // namespace

pointStencil::pointStencil(
    const word& name, const fvMesh& mesh, const UList<crossing>& crossings)
    : geometryCache<pointStencil>(name, mesh),
      ghosts_(bufferStarts(mesh).last())
{
    const pointAddressing& addressing = pointAddressing::New(mesh);
    rowMerger merger(meshGeometry::New(mesh), crossings, ghosts_);

    rowsByPatches rows;
    const auto table = std::make_shared<fetchedTable>();
    table->firstOfCell.resize(mesh.nCells(), -1);
    for (const label celli : addressing.boundaryCells())
    {
        merger.addRow(celli, rows, *table);
    }
    table->samples.shrink_to_fit();
    ghosts_.connect();

    blocks_.push_back(addressing.interior());
    rows.makeBlocks<boundaryBlock>(blocks_, table);
}

const pointStencil& pointStencil::forRoles(
    const meshGeometry& geometry, const UList<patchRole>& roles)
{
    const fvMesh& mesh = geometry.mesh();
    const List<crossing> crossings = crossingsOf(geometry, roles);

    word name(typeName + ':');
    for (label i = 0; i < mesh.boundaryMesh().nNonProcessor(); ++i)
    {
        name += char(crossings[i]);
    }
    return New(name, mesh, crossings);
}

} // namespace Foam::taylorGauss
