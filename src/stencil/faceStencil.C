// SPDX-License-Identifier: GPL-3.0-or-later

#include "boundaryValues.H"
#include "cellAddressing.H"
#include "faceStencil.H"

namespace Foam::taylorGauss
{

defineTypeName(faceStencil);

namespace
{

class faceBlock : public rowBlock
{
    //- The face of each entry of the layout
    largeArray<label> faces_;

public:
    //- From rows that list faces, which become cells and buffer slots
    faceBlock(
        const labelUList& patches,
        const rowList& rows,
        const fvMesh& mesh,
        const labelUList& starts)
        : rowBlock(patches, rows),
          faces_(layout_.nEntries())
    {
        const labelUList& owner = mesh.faceOwner();
        const labelUList& neighbour = mesh.faceNeighbour();
        const polyBoundaryMesh& boundary = mesh.boundaryMesh();

        layout_.forEachRow(
            [&](const rowLayout::row& row)
            {
                for (label i = 0; i < row.size(); ++i)
                {
                    label& source = layout_.sources()[row.entry(i)];
                    const label facei = source;
                    faces_[row.entry(i)] = facei;

                    if (i < row.nDirect)
                    {
                        source = owner[facei] == row.cell ? neighbour[facei]
                                                          : owner[facei];
                    }
                    else
                    {
                        const label patchi = boundary.whichPatch(facei);
                        source =
                            starts[patchi] + boundary[patchi].whichFace(facei);
                    }
                }
            });
    }

    void locate(
        const rowLayout::row& row,
        const sampleLocator& locator,
        rowSamples& result) const override
    {
        const largeArray<label>& sources = layout_.sources();

        result.reset(row.nDirect);
        for (label i = 0; i < row.nDirect; ++i)
        {
            result.samples[i] = locator.neighbour(
                row.cell, sources[row.entry(i)], faces_[row.entry(i)]);
        }
        for (label i = row.nDirect; i < row.size(); ++i)
        {
            locator.appendOwnFace(
                faces_[row.entry(i)], sources[row.entry(i)], result);
        }
    }
};

rowsByPatches faceRows(const fvMesh& mesh)
{
    const labelTable cellFaces = facesOfCells(mesh);

    rowsByPatches rows;
    DynamicList<label> inner, outer, patches;
    for (label celli = 0; celli < mesh.nCells(); ++celli)
    {
        inner.clear();
        outer.clear();
        patches.clear();
        for (const label facei : cellFaces[celli])
        {
            if (mesh.isInternalFace(facei))
            {
                inner.append(facei);
            }
            else
            {
                outer.append(facei);
                patches.append(mesh.boundaryMesh().whichPatch(facei));
            }
        }
        rows[patches].append(celli, inner, outer);
    }
    return rows;
}

} // namespace

faceStencil::faceStencil(const fvMesh& mesh)
    : addressingCache<faceStencil>(mesh)
{
    faceRows(mesh).makeBlocks<faceBlock>(blocks_, mesh, bufferStarts(mesh));
}

} // namespace Foam::taylorGauss
