// SPDX-License-Identifier: GPL-3.0-or-later

#include "faceRows.H"

namespace Foam::taylorGauss
{

namespace
{

struct cachedFaceRows : topological
{
    blockList blocks;

    cachedFaceRows(const meshGeometry& geometry, const cellSelection& wanted)
    {
        const fvMesh& mesh = geometry.mesh();
        const labelUList& owner = mesh.owner();
        const labelUList& neighbour = mesh.neighbour();
        const labelTable cellFaces = facesOfCells(geometry);

        rowsByPatches rows(
            mesh.nCells(),
            [&](const label slot) { return geometry.slots[slot].patch; });
        DynamicList<label> samples;
        const label nRows = wanted ? label(wanted->size()) : mesh.nCells();
        for (label rowi = 0; rowi < nRows; ++rowi)
        {
            const label celli = wanted ? (*wanted)[rowi] : rowi;
            samples.clear();
            for (const label facei : cellFaces[celli])
            {
                const label slot = facei - mesh.nInternalFaces();
                samples.append(
                    slot < 0 ? owner[facei] + (neighbour[facei] - celli)
                             : mesh.nCells() + slot);
            }
            rows.append(celli, samples);
        }

        blocks = rows.blocks();
        for (rowBlock& block : blocks)
        {
            // One spare item keeps the list from being empty, and so null.
            block.faces.resize(block.layout->nDirectPositions() + 1);
            block.layout->forEachRow(
                [&](const rowView& row)
                {
                    const labelUList faces = cellFaces[row.cell()];
                    for (label i = 0; i < row.nDirect(); ++i)
                    {
                        block.faces[row.directPosition(i)] =
                            owner[faces[i]] == row.cell() ? faces[i]
                                                          : -1 - faces[i];
                    }
                },
                true);
        }
    }
};

} // namespace

labelTable facesOfCells(const meshGeometry& geometry)
{
    const fvMesh& mesh = geometry.mesh();
    const labelUList& owner = mesh.owner();
    const labelUList& neighbour = mesh.neighbour();
    return {
        mesh.nCells(), [&](auto add)
        {
            forAll(neighbour, facei)
            {
                add(owner[facei], facei);
                add(neighbour[facei], facei);
            }
            for (const boundarySlot& face : geometry.slots)
            {
                add(face.cell, mesh.nInternalFaces() + face.slot);
            }
        }};
}

const blockList&
faceRows(const meshGeometry& geometry, const cellSelection& cells)
{
    static const blockList none;
    if (cells && cells->empty())
    {
        return none;
    }
    const bool isAll =
        !cells || label(cells->size()) == geometry.mesh().nCells();
    const cellSelection owner = isAll ? nullptr : cells;
    return geometry.cachedOn<cachedFaceRows>(owner, 0, owner).blocks;
}

} // namespace Foam::taylorGauss
