// SPDX-License-Identifier: GPL-3.0-or-later

#include "boundaryValues.H"
#include "cellAddressing.H"
#include "faceRows.H"

namespace Foam::taylorGauss
{

defineTypeName(faceStencil);

namespace
{

class faceBlock : public rowBlock
{
    //- As directSamples::faces, for the fetched samples too
    largeArray<label> faces_;

    const label* facesOf(const slice& s) const override
    {
        return faces_.data() + s.firstSample * lanes;
    }

public:
    faceBlock(
        const labelUList& patches,
        const rowList& rows,
        const labelTable& cellFaces,
        const labelUList& owner)
        : rowBlock(patches, rows),
          faces_(layout().nSamples() * lanes)
    {
        layout().forEachSlice(
            [&](const slice& s)
            {
                for (label lane = 0; lane < lanes; ++lane)
                {
                    std::size_t i = s.firstSample;
                    for (const label facei : cellFaces[s.cells[lane]])
                    {
                        faces_[i++ * lanes + lane] =
                            owner[facei] == s.cells[lane] ? facei : -1 - facei;
                    }
                }
            });
    }

    void appendFetched(
        const slice& s,
        const label lane,
        const boundaryLocator& locator,
        rowSamples& row) const override
    {
        for (label i = 0; i < s.nFetched; ++i)
        {
            locator.appendOwnFace(
                facesOf(s)[(s.nDirect + i) * lanes + lane], s.slot(i, lane),
                row);
        }
    }
};

//- A row's samples keep the order of its faces, as internal faces come first
rowsByPatches faceRows(const fvMesh& mesh, const labelTable& cellFaces)
{
    const labelUList& owner = mesh.faceOwner();
    const labelUList& neighbour = mesh.faceNeighbour();
    const polyBoundaryMesh& boundary = mesh.boundaryMesh();
    const labelList starts = bufferStarts(mesh);

    rowsByPatches rows;
    DynamicList<label> cells, slots, patches;
    for (label celli = 0; celli < mesh.nCells(); ++celli)
    {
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
                const label patchi = boundary.whichPatch(facei);
                slots.append(
                    starts[patchi] + boundary[patchi].whichFace(facei));
                patches.append(patchi);
            }
        }
        rows[patches].append(celli, cells, slots);
    }
    return rows;
}

} // namespace

faceStencil::faceStencil(const fvMesh& mesh)
    : addressingCache<faceStencil>(mesh)
{
    const labelTable cellFaces = facesOfCells(mesh);
    faceRows(mesh, cellFaces)
        .makeBlocks<faceBlock>(blocks_, cellFaces, mesh.faceOwner());
}

} // namespace Foam::taylorGauss
