// SPDX-License-Identifier: GPL-3.0-or-later
//
// Where the samples of a slice sit, and their weights.

#pragma once

#include "rowCoefficients.H"

#include <vector>

namespace Foam::taylorGauss
{

//- A row has a face as -1 minus its number if its cell is not the owner
inline label faceIn(const label code)
{
    return code < 0 ? -1 - code : code;
}

//- The geometry of the direct samples of some rows, as places in arrays
struct directSamples
{
    const vector* cellCentres;
    const vector* faceCentres;
    const vector* areas;

    //- By direct position. Null if the samples need not share a face with the
    //  cell.
    const label* faces;

    faceSample operator()(const rowView& row, const label i) const
    {
        const vector& centre = cellCentres[row.cell()];
        const vector offset = cellCentres[row.direct(i)] - centre;
        if (!faces)
        {
            return {offset, Zero, Zero};
        }
        const label code = faces[row.directPosition(i)];
        const label facei = faceIn(code);
        return {
            offset, scalar(code < 0 ? -1 : 1) * areas[facei],
            faceCentres[facei] - centre};
    }
};

struct sliceSamples
{
    const kernelKind kind = defaultKernel();
    std::vector<laneVector> offsets, areas, toFaces, weights;

    //- Each row's sum of |S|^2
    laneScalar areaSqr{};

    //- Make room for a slice's samples, and fill in the direct ones
    void load(const slice& s, const directSamples& geometry, bool withToFaces);

    //- Returns whether they all count in full
    bool setFetched(const rowView& row, const rowSamples& fetched);

    void weigh(const rowRule& rule);
};

//- Set the vectors from the cell centres to the faces of the direct samples
void setToFaces(rowCoefficients& vectors, const directSamples& geometry);

} // namespace Foam::taylorGauss
