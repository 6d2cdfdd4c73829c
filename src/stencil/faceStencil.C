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
    //- The face of each entry of the layout, or -1 minus the face if the row's
    //  cell is not its owner
    largeArray<label> faces_;

    label faceOf(const std::size_t entry) const
    {
        return max(faces_[entry], -1 - faces_[entry]);
    }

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
                    const bool isOwner = owner[facei] == row.cell;
                    faces_[row.entry(i)] = isOwner ? facei : -1 - facei;

                    if (i < row.nDirect)
                    {
                        source = isOwner ? neighbour[facei] : owner[facei];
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
            const std::size_t entry = row.entry(i);
            result.samples[i] = locator.neighbour(
                row.cell, sources[entry], faceOf(entry), faces_[entry] >= 0);

            // A badly numbered mesh spends most of its set-up waiting for these
            if (const std::size_t later = entry + 48;
                later < layout_.nEntries())
            {
                locator.prefetch(sources[later], faceOf(later));
            }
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
