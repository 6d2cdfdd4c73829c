// SPDX-License-Identifier: GPL-3.0-or-later
//
// Finds what surrounds each boundary point, across ranks, cyclics and symmetry
// planes.
//
// A fan is the cells at one point that reach each other through faces at that
// point, with their boundary faces. So a baffle has a fan on each side, and a
// fan is the same however the mesh is decomposed.

#pragma once

#include "patchCrossing.H"
#include "pointAddressing.H"

namespace Foam::taylorGauss
{

//- A cell or a boundary face, as seen from a fan's point
struct fanMember
{
    label rank;

    //- On that rank: the cell, or the face's cell, and the fan it started in
    label cell;
    label origin;

    //- A face's patch and its slot among the boundary values; -1 for a cell
    label patch;
    label slot;

    //- Brings its vectors into the frame of this fan
    tensor transform;

    //- From the point to the cell's centre
    vector toCell;

    boundaryFace face;

    //- The rotation vector of its way here
    vector turn;

    bool isCell() const { return slot < 0; }

    fanMember transformed(const tensor& t) const
    {
        return {rank,       cell,
                origin,     patch,
                slot,       t & transform,
                t & toCell, {t & face.toFoot, t & face.slide, face.share},
                t & turn};
    }
};

class pointFans
{
    //- Fans on the two sides of a patch that are at the same point
    using link = std::pair<label, label>;

    const meshGeometry& geometry_;
    const pointAddressing& addressing_;
    const UList<crossing>& crossings_;

    //- For each entry of pointCells, its fan; -1 away from the boundary
    std::vector<label> fanOfCorner_;

    std::vector<std::vector<fanMember>> fans_;

    std::size_t cornerOf(label pointi, label celli) const;
    label fanOf(const label pointi, const label celli) const
    {
        return fanOfCorner_[cornerOf(pointi, celli)];
    }

    void groupCells();
    void addFaces();
    std::vector<std::vector<link>> findLinks() const;

    //- Take in a member from the other side of a patch. False if it is not new.
    bool receive(label fan, fanMember member, const tensor& rotation);

    void spreadAcrossPatches();

    //- Replace a fan's symmetry faces with the images that they make
    void mirror(std::vector<fanMember>& fan) const;

public:
    //- Collective
    pointFans(
        const meshGeometry& geometry,
        const pointAddressing& addressing,
        const UList<crossing>& crossings);

    //- The fan of a boundary point that holds the cell
    const std::vector<fanMember>&
    at(const label pointi, const label celli) const
    {
        return fans_[fanOf(pointi, celli)];
    }
};

} // namespace Foam::taylorGauss
