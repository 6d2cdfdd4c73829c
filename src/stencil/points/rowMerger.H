// SPDX-License-Identifier: GPL-3.0-or-later
//
// Makes the point stencil's rows for the cells that touch a boundary.

#pragma once

#include "boundaryValues.H"
#include "ghostValues.H"
#include "pointFans.H"
#include "reflectionGroup.H"

namespace Foam::taylorGauss
{

//- Where a fetched sample sits
struct fetchedSample
{
    //- A boundary face of the row's cell that only it samples, or -1
    label ownFace;

    //- Otherwise a cell, if the patch is -1, or a wall face of that cell
    label patch;
    vector toCell;
    boundaryFace wall;

    //- For a wall face, its cell among the samples; -1 for the row's cell
    label owner;
};

struct fetchedTable
{
    DynamicList<fetchedSample> samples;
    labelList firstOfCell;
};

//- Merges the fans at a boundary cell's points into its row
class rowMerger
{
    const meshGeometry& geometry_;
    const fvMesh& mesh_;
    const UList<crossing>& crossings_;
    const pointAddressing& addressing_;
    const pointFans fans_;
    const labelList starts_;
    ghostValues& ghosts_;

    label cell_ = -1;

    //- Two images of one cell are farther apart than this
    scalar tolerance_ = 0;

    DynamicList<label> direct_, slots_, patches_;

    //- For each fetched sample; toCell starts at the centre of the row's cell
    DynamicList<fanMember> members_;
    DynamicList<label> ownFaces_;

    //- True if the member's cell is where this rank's mesh has it
    bool isInPlace(const fanMember& member) const
    {
        const vectorField& centres = mesh_.cellCentres();
        return member.rank == UPstream::myProcNo() &&
               isSameTransform(member.transform, tensor::I) &&
               mag(centres[member.cell] - centres[cell_] - member.toCell) <
                   tolerance_;
    }

    //- The fetched sample that is the member's cell (slot -1) or face
    label find(const fanMember& member, const label slot) const
    {
        return ListOps::find_if(
            members_,
            [&](const fanMember& other)
            {
                return other.cell == member.cell && other.slot == slot &&
                       other.rank == member.rank &&
                       isSameTransform(other.transform, member.transform) &&
                       mag(other.toCell - member.toCell) < tolerance_;
            });
    }

    void addCell(const label celli)
    {
        if (celli != cell_)
        {
            direct_.push_uniq(celli);
        }
    }

    void
    addFetched(const fanMember& member, const label slot, const label ownFace)
    {
        members_.append(member);
        slots_.append(slot);
        ownFaces_.append(ownFace);
        if (member.patch >= 0)
        {
            patches_.append(member.patch);
        }
    }

    void addOwnFace(const label facei)
    {
        const label patchi = mesh_.boundaryMesh().whichPatch(facei);
        const label i = mesh_.boundaryMesh()[patchi].whichFace(facei);
        const label slot = starts_[patchi] + i;
        fanMember member{
            UPstream::myProcNo(),
            cell_,
            -1,
            patchi,
            slot,
            tensor::I,
            Zero,
            wallFaceOf(geometry_, patchi, i),
            Zero};

        if (crossings_[patchi] == crossing::ownFace)
        {
            addFetched(member, slot, facei);
        }
        else if (
            crossings_[patchi] == crossing::mirrored && member.wall.share > 0)
        {
            // It stands for the cell's own image, even where a curved patch
            // leaves the fans without any
            member.slot = -1;
            member.transform = reflectionIn(member.wall.toFoot);
            member.toCell = 2 * member.wall.toFoot;
            addFetched(member, slot, facei);
        }
    }

    void addMember(fanMember member, const vector& toPoint)
    {
        member.toCell += toPoint;
        const bool inPlace = isInPlace(member);
        if (inPlace && member.isCell())
        {
            addCell(member.cell);
        }
        else if (find(member, member.slot) < 0)
        {
            addFetched(
                member,
                inPlace ? member.slot
                        : ghosts_.request(
                              member.rank, member.cell, member.slot,
                              member.transform),
                -1);
        }
    }

    void start(const label celli)
    {
        cell_ = celli;
        direct_.clear();
        slots_.clear();
        patches_.clear();
        members_.clear();
        ownFaces_.clear();

        scalar largestArea = VSMALL;
        for (const label facei : addressing_.cellFaces()[celli])
        {
            largestArea = max(largestArea, mag(mesh_.faceAreas()[facei]));
            if (!mesh_.isInternalFace(facei))
            {
                addOwnFace(facei);
            }
        }
        tolerance_ = mag(mesh_.cellVolumes()[celli]) / (4 * largestArea);
    }

    label ownerOf(const fanMember& member) const
    {
        return isInPlace(member) ? direct_.find(member.cell)
                                 : direct_.size() + find(member, -1);
    }

public:
    rowMerger(
        const meshGeometry& geometry,
        const UList<crossing>& crossings,
        ghostValues& ghosts)
        : geometry_(geometry),
          mesh_(geometry.mesh()),
          crossings_(crossings),
          addressing_(pointAddressing::New(mesh_)),
          fans_(geometry, addressing_, crossings),
          starts_(bufferStarts(mesh_)),
          ghosts_(ghosts)
    {
    }

    void addRow(const label celli, rowsByPatches& rows, fetchedTable& table)
    {
        start(celli);
        for (const label pointi : addressing_.cellPoints()[celli])
        {
            if (addressing_.isOnBoundary(pointi))
            {
                const vector toPoint =
                    mesh_.points()[pointi] - mesh_.cellCentres()[celli];
                for (const fanMember& member : fans_.at(pointi, celli))
                {
                    addMember(member, toPoint);
                }
                continue;
            }
            for (const label other : addressing_.pointCells()[pointi])
            {
                addCell(other);
            }
        }

        rows[patches_].append(celli, direct_, slots_);
        table.firstOfCell[celli] = table.samples.size();
        forAll(members_, i)
        {
            const fanMember& member = members_[i];
            table.samples.append(
                {ownFaces_[i], member.patch, member.toCell, member.wall,
                 member.isCell() ? -1 : ownerOf(member)});
        }
    }
};

} // namespace Foam::taylorGauss
