// SPDX-License-Identifier: GPL-3.0-or-later

#include "faceRows.H"

#include "cellAddressing.H"

namespace Foam::taylorGauss
{

namespace
{

class faceBlock : public rowBlock
{
    mutable largeArray<label> faces_;

    void findFaces(const labelTable& cellFaces, const labelUList& owner) const
    {
        const std::size_t n = layout()->nDirectPositions();
        faces_ = largeArray<label>(n + samplesAhead);
        std::fill_n(faces_.data() + n, samplesAhead, 0);
        layout()->forEachRow(
            [&](const rowView& row)
            {
                const labelUList faces = cellFaces[row.cell()];
                for (label i = 0; i < row.nDirect(); ++i)
                {
                    faces_[row.directPosition(i)] =
                        owner[faces[i]] == row.cell() ? faces[i]
                                                      : -1 - faces[i];
                }
            },
            true);
    }

    const label* faces(const fvMesh& mesh) const override
    {
        if (!faces_.data())
        {
            findFaces(facesOfCells(mesh), mesh.owner());
        }
        return faces_.data();
    }

public:
    faceBlock(
        const labelUList& patches,
        const rowList& rows,
        const labelTable& cellFaces,
        const labelUList& owner)
        : rowBlock(patches, rows)
    {
        findFaces(cellFaces, owner);
    }

    bool isWide() const override { return false; }

    void shrink(const boundaryLocator& locator) const override
    {
        // Rows at a patch are set up again for each condition there
        if (patches().empty() && !locator.geometry.mesh().moving())
        {
            faces_ = {};
        }
    }

    void appendFetched(
        const rowView& row,
        const boundaryLocator& locator,
        rowSamples& result) const override
    {
        for (label i = 0; i < row.nFetched(); ++i)
        {
            locator.appendOwnFace(row.slot(i), result);
        }
    }
};

struct wholeMeshRows
{
    blockList blocks;

    explicit wholeMeshRows(const fvMesh& mesh)
        : blocks(faceRows(mesh, [](label) { return true; }))
    {
    }
};

} // namespace

blockList
faceRows(const fvMesh& mesh, const std::function<bool(label)>& isWanted)
{
    const labelUList& owner = mesh.owner();
    const labelUList& neighbour = mesh.neighbour();
    const boundaryPatches& boundary = boundaryPatches::of(mesh);
    const labelTable cellFaces = facesOfCells(mesh);

    rowsByPatches rows;
    rows.interior.reserve(mesh.nCells(), cellFaces.nValues());
    DynamicList<label> cells, slots;
    std::vector<label> patches;
    for (label celli = 0; celli < mesh.nCells(); ++celli)
    {
        if (!isWanted(celli))
        {
            continue;
        }
        cells.clear();
        slots.clear();
        patches.clear();
        for (const label facei : cellFaces[celli])
        {
            if (mesh.isInternalFace(facei))
            {
                cells.append(
                    owner[facei] == celli ? neighbour[facei] : owner[facei]);
            }
            else
            {
                slots.append(facei - mesh.nInternalFaces());
                if (boundary.isFace(slots.last()))
                {
                    patches.push_back(boundary.faceIn(slots.last()).patch);
                }
            }
        }
        rows[patches].append(celli, cells, slots);
    }
    return rows.blocks<faceBlock>(cellFaces, owner);
}

const blockList& allFaceRows(const fvMesh& mesh)
{
    return topologyCache(mesh).get<wholeMeshRows>("", mesh).blocks;
}

} // namespace Foam::taylorGauss
