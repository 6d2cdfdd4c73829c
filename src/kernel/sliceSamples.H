// SPDX-License-Identifier: GPL-3.0-or-later
//
// Where the samples of some rows sit, and the first fit of those rows.

#pragma once

#include "meshGeometry.H"
#include "rowCoefficients.H"

#include <vector>

namespace Foam::taylorGauss
{

struct sliceSamples;

//- The rows of nodes, by number. Each starts from the value of one of its
// cells.
struct nodePlaces
{
    DynamicList<label> ownCells;
    List<point> ownCentres;
    List<point> positions;
};

//- The geometry of the samples of a layout's rows
struct blockSamples
{
    const meshGeometry& geometry;

    //- For face rows: by direct position, the face, or -1 minus the face if the
    //  row's cell is not its owner. Otherwise null.
    const label* faces;

    //- Null for the rows of cells. The samples of a node get as their areas the
    //  weights V of the plane that fits them and the row's own value best, with
    //  weights 1/r^2 from the node.
    const nodePlaces* nodes;

    //- Unless it is null, only the rows that these have deformed are found
    //  anew.
    const cellMotions* motions;

    //- By fetched position. A fit needs them, but setToFaces does not.
    std::vector<sample> fetched{};

    //- The slice of the row that was located last, which serves its other rows
    mutable std::shared_ptr<sliceSamples> located{};
};

//- Fill in a list with all the samples of a row.
void locate(
    const rowView& row, const blockSamples& where, UList<sample>& samples);

//- Set the vectors from the cell centres to the faces of the direct samples.
void setToFaces(rowCoefficients& vectors, const blockSamples& where);

//- A row that the direct fit could not finish, or that amplifies noise
struct openRow
{
    slice rows;
    label lane;

    //- True if its coefficients are exact for linear fields, and use each
    //  sample rightly
    bool isExact;

    //- Times the sum of |c|^2, this is the square of how many times more than
    //  a Gauss sum the row amplifies noise. It is 0 for all but face rows.
    scalar noiseScale;

    rowView view() const { return {rows, lane}; }
};

//- A row that amplifies noise more than this is worth a warning.
constexpr scalar mostAmplification = 20;

struct fitOutcome
{
    std::vector<openRow> openRows;

    //- The largest component of sum c D - I in the other rows
    scalar worstDefect = 0;
};

//- Weigh and solve all rows by directFit, a slice at a time. With a null space,
//  which stands for one that differs from cell to cell, all are left open.
//  isOpen notes the slices with such rows, from one motion to the next.
fitOutcome fitDirectly(
    rowCoefficients& result,
    std::vector<bool>& isOpen,
    const blockSamples& where,
    const rowRule& rule,
    const subspace* space);

} // namespace Foam::taylorGauss
