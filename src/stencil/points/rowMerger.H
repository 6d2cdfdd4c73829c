// SPDX-License-Identifier: GPL-3.0-or-later
//
// Makes the wide rows of the cells that touch a boundary.

#pragma once

#include "ghostValues.H"
#include "pointFans.H"
#include "rowBlock.H"

namespace Foam::taylorGauss
{

//- Where a fetched sample sits
struct fetchedSample
{
    vector toCell;
    boundaryFace face;

    //- For a face that all cells at its points sample, its patch. Otherwise -1.
    label patch;

    //- For such a face, its cell among the samples; -1 for the row's cell
    label owner;

    //- True for a face that only its own cell samples, just as a face row does
    bool isOwnFace;
};

struct fetchedTable
{
    std::vector<fetchedSample> samples;
    labelList firstOfCell;
};

//- Merges the fans at a boundary cell's points into its row
class rowMerger
{
    //- A cell that is where this rank's mesh has it, and the number of points
    //  that it shares with the row's
    struct directCandidate
    {
        label cell;
        label nShared;
    };

    //- Its toCell starts at the centre of the row's cell
    struct fetchedCandidate : fanMember
    {
        label nShared;

        //- The slot of a face that only this row samples, or -1
        label ownSlot;
    };

    const meshGeometry& geometry_;
    const UList<crossing>& crossings_;
    const pointAddressing& addressing_;
    const pointFans fans_;
    const labelTable cellSlots_;
    ghostValues& ghosts_;

    //- Of the faces of each cell
    scalarField largestAreas_;

    label cell_ = -1;

    //- Two images of one cell are farther apart than this
    scalar tolerance_ = 0;

    std::vector<directCandidate> direct_;
    std::vector<fetchedCandidate> fetched_;

    //- True if the member's cell, which lies at toCell from the row's, is where
    //  this rank's mesh has it
    bool isInPlace(const fanMember& member, const vector& toCell) const;

    //- The fetched candidate that is the member's cell (slot -1) or face, or
    //  the number of candidates
    std::size_t findFetched(
        const fanMember& member, const vector& toCell, label slot) const;
    std::size_t findDirect(label celli) const;

    void addCell(label celli);
    void addOwnFace(label slot);
    void addMember(const fanMember& member, const vector& toPoint);
    void collect(label celli);

public:
    //- Collective
    rowMerger(
        const meshGeometry& geometry,
        const UList<crossing>& crossings,
        ghostValues& ghosts);

    //- With the samples that share at least so many points with the cell
    void addRow(
        label celli, label nShared, rowsByPatches& rows, fetchedTable& table);
};

} // namespace Foam::taylorGauss
