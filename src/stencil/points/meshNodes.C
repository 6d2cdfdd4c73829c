// SPDX-License-Identifier: GPL-3.0-or-later

#include "meshNodes.H"

#include "pointFans.H"
#include "reflectionGroup.H"

namespace Foam::taylorGauss
{

namespace
{

//- Gives the members of fans their numbers as samples, and makes the ghosts
class sampleNumbers
{
    const meshGeometry& geometry_;
    meshNodes& nodes_;

    struct ghost
    {
        tensor transform;
        point centre;
        label sample;
    };
    std::multimap<std::pair<label, label>, ghost> known_;

public:
    sampleNumbers(const meshGeometry& geometry, meshNodes& nodes)
        : geometry_(geometry),
          nodes_(nodes)
    {
    }

    //- The number of a member of the fan at a point
    label operator()(const fanMember& member, const label pointi)
    {
        const fvMesh& mesh = geometry_.mesh();
        const point centre = mesh.points()[pointi] + member.toCell;
        const auto isAt = [&](const tensor& transform, const point& other)
        {
            return isSameTransform(transform, member.transform) &&
                   mag(other - centre) < member.thickness / 4;
        };

        if (member.rank == UPstream::myProcNo() &&
            isAt(tensor::I, geometry_.cellCentre(member.cell)))
        {
            return member.isCell() ? member.cell : mesh.nCells() + member.slot;
        }

        const std::pair source(
            member.rank, member.isCell() ? member.cell : -1 - member.slot);
        for (auto [i, last] = known_.equal_range(source); i != last; ++i)
        {
            if (isAt(i->second.transform, i->second.centre))
            {
                return i->second.sample;
            }
        }

        const label owner =
            member.isCell() ? -1 : (*this)(member.itsCell(), pointi);
        const label slot = nodes_.ghosts.add(
            {member.rank, source.second, member.transform, member.point,
             pointi});
        nodes_.slots.push_back({member.patch, owner, -1});
        known_.emplace(
            source, ghost{member.transform, centre, mesh.nCells() + slot});
        return mesh.nCells() + slot;
    }
};

} // namespace

meshNodes::meshNodes(
    const meshGeometry& geometry, const UList<crossing>& crossings)
    : ghosts(geometry.nSlots()),
      slots(geometry.nSlots())
{
    const fvMesh& mesh = geometry.mesh();
    const label nCells = mesh.nCells();
    const cornerNodes corners(geometry);
    points = corners.points;

    // 1. Find the cells and the faces that this rank has round each node.
    const labelTable around(
        label(points.size()),
        [&](auto add)
        {
            corners.ofCells.forEach([&](const label celli, const label node)
                                    { add(node, celli); });
            for (const boundarySlot& face : geometry.faces())
            {
                for (const label pointi : mesh.faces()[face.meshFace])
                {
                    add(corners.at(face.cell, pointi), nCells + face.slot);
                }
            }
        });

    std::map<label, std::vector<label>> ownSamples;
    for (const boundarySlot& face : geometry.slots)
    {
        const crossing way =
            face.patch < 0 ? crossing::ownFace : crossings[face.patch];
        slots[face.slot] = {
            face.patch, way == crossing::sampled ? face.cell : -1, -1};

        // A symmetry face stands for the cell's own image, even where a curved
        // patch leaves the nodes without any.
        if (way == crossing::ownFace || way == crossing::mirrored)
        {
            ownSamples.try_emplace(face.cell, 1, face.cell)
                .first->second.push_back(nCells + face.slot);
        }
    }

    // 2. Add those that lie beyond its patches.
    const pointFans fans(geometry, crossings, corners, around);
    sampleNumbers numberOf(geometry, *this);
    std::vector<label> row;
    for (label node = 0; node < around.size(); ++node)
    {
        row.clear();
        bool isSampled = true;
        if (const auto fan = fans.ofNodes.find(node); fan != fans.ofNodes.end())
        {
            for (const fanMember& member : fan->second)
            {
                if (member.way == crossing::sampled)
                {
                    row.push_back(numberOf(member, points[node]));
                }
                isSampled = isSampled && member.way == crossing::sampled;
            }
            std::sort(row.begin(), row.end());
            row.erase(std::unique(row.begin(), row.end()), row.end());
        }
        else
        {
            for (const label sample : around[node])
            {
                if (sample < nCells || slots[sample - nCells].owner >= 0)
                {
                    row.push_back(sample);
                }
            }
            isSampled = label(row.size()) == around[node].size();
        }
        samples.append(row);
        isSurrounded.push_back(isSampled);
    }
    for (const auto& [slot, image] : fans.mirrorImages)
    {
        const label sample = numberOf(image, image.point);
        slots[slot].image = sample;
    }
    ghosts.connect();

    // 3. Give a node of its own to each cell that needs one.
    cellNodes = labelTable(
        nCells,
        [&](auto add)
        {
            label node = around.size();
            for (const auto& ofCell : ownSamples)
            {
                add(ofCell.first, node++);
            }
            corners.ofCells.forEach(add);
        });
    for (const auto& ofCell : ownSamples)
    {
        samples.append(ofCell.second);
        points.push_back(-1);
        isSurrounded.push_back(false);
    }
}

} // namespace Foam::taylorGauss
