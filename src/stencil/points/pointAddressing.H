// SPDX-License-Identifier: GPL-3.0-or-later
//
// Which cells have which points. It lasts until the topology changes.

#pragma once

#include "cellAddressing.H"

namespace Foam::taylorGauss
{

class pointAddressing
{
    labelTable cellPoints_;
    labelTable pointCells_;
    std::vector<bool> isOnBoundary_;
    std::vector<bool> touchesBoundary_;
    std::vector<label> boundaryCells_;

public:
    explicit pointAddressing(const fvMesh& mesh);

    static const pointAddressing& of(const fvMesh& mesh);

    const labelTable& cellPoints() const { return cellPoints_; }
    const labelTable& pointCells() const { return pointCells_; }

    //- True for a point of any patch but an empty one
    bool isOnBoundary(const label pointi) const
    {
        return isOnBoundary_[pointi];
    }

    //- The cells that have such a point
    bool touchesBoundary(const label celli) const
    {
        return touchesBoundary_[celli];
    }
    const std::vector<label>& boundaryCells() const { return boundaryCells_; }
};

} // namespace Foam::taylorGauss
