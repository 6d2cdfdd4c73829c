// SPDX-License-Identifier: GPL-3.0-or-later

#include "rowMerger.H"

#include "reflectionGroup.H"
#include "surfaceFields.H"

namespace Foam::taylorGauss
{

rowMerger::rowMerger(
    const meshGeometry& geometry,
    const UList<crossing>& crossings,
    ghostValues& ghosts)
    : geometry_(geometry),
      crossings_(crossings),
      addressing_(pointAddressing::of(geometry.mesh())),
      fans_(geometry, addressing_, crossings),
      cellSlots_(
          geometry.mesh().nCells(),
          [&](auto add)
          { geometry.patches().forEachSlot(geometry.mesh(), add); }),
      ghosts_(ghosts),
      largestAreas_(geometry.mesh().nCells(), VSMALL)
{
    const fvMesh& mesh = geometry.mesh();
    const auto note = [&](const labelUList& cells, const scalarField& areas)
    {
        forAll(areas, i)
        {
            largestAreas_[cells[i]] = max(largestAreas_[cells[i]], areas[i]);
        }
    };
    note(mesh.owner(), mesh.magSf());
    note(mesh.neighbour(), mesh.magSf());
    for (const fvPatch& patch : mesh.boundary())
    {
        note(patch.faceCells(), patch.magSf());
    }
}

inline bool
rowMerger::isInPlace(const fanMember& member, const vector& toCell) const
{
    return member.rank == UPstream::myProcNo() &&
           isSameTransform(member.transform, tensor::I) &&
           magSqr(
               geometry_.cellCentre(member.cell) - geometry_.cellCentre(cell_) -
               toCell) < sqr(tolerance_);
}

inline std::size_t rowMerger::findFetched(
    const fanMember& member, const vector& toCell, const label slot) const
{
    return std::find_if(
               fetched_.begin(), fetched_.end(),
               [&](const fanMember& other)
               {
                   return other.cell == member.cell && other.slot == slot &&
                          other.rank == member.rank &&
                          isSameTransform(other.transform, member.transform) &&
                          magSqr(other.toCell - toCell) < sqr(tolerance_);
               }) -
           fetched_.begin();
}

inline std::size_t rowMerger::findDirect(const label celli) const
{
    return std::find_if(
               direct_.begin(), direct_.end(), [=](const directCandidate& other)
               { return other.cell == celli; }) -
           direct_.begin();
}

inline void rowMerger::addCell(const label celli)
{
    if (const std::size_t i = findDirect(celli); i < direct_.size())
    {
        ++direct_[i].nShared;
    }
    else if (celli != cell_)
    {
        direct_.push_back({celli, 1});
    }
}

void rowMerger::addOwnFace(const label slot)
{
    // Whatever is asked for, as a face has more points than an edge
    constexpr label nShared = 3;

    if (!geometry_.patches().isFace(slot))
    {
        fetched_.push_back(
            {{UPstream::myProcNo(),
              cell_,
              -1,
              -1,
              slot,
              tensor::I,
              Zero,
              {Zero, Zero, 0},
              Zero},
             nShared,
             slot});
        return;
    }

    const auto [patchi, i] = geometry_.patches().faceIn(slot);
    fanMember member{
        UPstream::myProcNo(),      cell_, -1, patchi, slot, tensor::I, Zero,
        geometry_.face(patchi, i), Zero};

    if (crossings_[patchi] == crossing::ownFace)
    {
        fetched_.push_back({member, nShared, slot});
    }
    else if (crossings_[patchi] == crossing::mirrored && member.face.share > 0)
    {
        // It stands for the cell's own image, even where a curved patch leaves
        // the fans without any
        member.slot = -1;
        member.transform = reflectionIn(member.face.toFoot);
        member.toCell = 2 * member.face.toFoot;
        fetched_.push_back({member, nShared, slot});
    }
}

inline void rowMerger::addMember(const fanMember& member, const vector& toPoint)
{
    const vector toCell = member.toCell + toPoint;
    if (member.isCell() && isInPlace(member, toCell))
    {
        addCell(member.cell);
    }
    else if (
        const std::size_t i = findFetched(member, toCell, member.slot);
        i < fetched_.size())
    {
        ++fetched_[i].nShared;
    }
    else
    {
        fetched_.push_back({member, 1, -1});
        fetched_.back().toCell = toCell;
    }
}

void rowMerger::collect(const label celli)
{
    cell_ = celli;
    direct_.clear();
    fetched_.clear();
    for (const label slot : cellSlots_[celli])
    {
        addOwnFace(slot);
    }

    // A fraction of the cell's thickness
    const fvMesh& mesh = geometry_.mesh();
    tolerance_ = geometry_.volume(celli) / (4 * largestAreas_[celli]);

    for (const label pointi : addressing_.cellPoints()[celli])
    {
        if (addressing_.isOnBoundary(pointi))
        {
            const vector toPoint =
                mesh.points()[pointi] - geometry_.cellCentre(celli);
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
}

void rowMerger::addRow(
    const label celli,
    const label nShared,
    rowsByPatches& rows,
    fetchedTable& table)
{
    collect(celli);
    const auto dropFar = [=](auto& candidates)
    {
        candidates.erase(
            std::remove_if(
                candidates.begin(), candidates.end(), [=](const auto& candidate)
                { return candidate.nShared < nShared; }),
            candidates.end());
    };
    dropFar(direct_);
    dropFar(fetched_);

    DynamicList<label> cells(label(direct_.size())),
        slots(label(fetched_.size()));
    std::vector<label> patches;
    for (const directCandidate& candidate : direct_)
    {
        cells.append(candidate.cell);
    }

    table.firstOfCell[celli] = label(table.samples.size());
    for (const fetchedCandidate& member : fetched_)
    {
        const bool isOwnFace = member.ownSlot >= 0;
        const bool inPlace = isInPlace(member, member.toCell);
        if (isOwnFace || inPlace)
        {
            slots.append(isOwnFace ? member.ownSlot : member.slot);
        }
        else
        {
            slots.append(ghosts_.request(
                member.rank, member.cell, member.slot, member.transform));
        }
        if (member.patch >= 0)
        {
            patches.push_back(member.patch);
        }

        label owner = -1;
        if (!member.isCell() && !(inPlace && member.cell == celli))
        {
            owner = label(
                inPlace
                    ? findDirect(member.cell)
                    : direct_.size() + findFetched(member, member.toCell, -1));
        }
        table.samples.push_back(
            {member.toCell, member.face, member.patch, owner, isOwnFace});
    }
    rows[patches].append(celli, cells, slots);
}

} // namespace Foam::taylorGauss
