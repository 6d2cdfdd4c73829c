// SPDX-License-Identifier: GPL-3.0-or-later
//
// The part of the point stencil that lasts until the topology changes.

#pragma once

#include "cellAddressing.H"
#include "rowBlock.H"

namespace Foam::taylorGauss
{

class pointAddressing : public addressingCache<pointAddressing>
{
    labelTable cellFaces_;
    labelTable cellPoints_;
    labelTable pointCells_;
    bitSet isOnBoundary_;
    labelList boundaryCells_;
    std::shared_ptr<const rowBlock> interior_;

    void findCellPoints();
    void findInterior();

public:
    TypeNameNoDebug("taylorGauss:pointAddressing");

    explicit pointAddressing(const fvMesh& mesh);

    const labelTable& cellFaces() const { return cellFaces_; }
    const labelTable& cellPoints() const { return cellPoints_; }
    const labelTable& pointCells() const { return pointCells_; }

    //- True for a point of any patch but an empty one
    bool isOnBoundary(const label pointi) const
    {
        return isOnBoundary_.test(pointi);
    }

    //- The cells that have such a point
    const labelList& boundaryCells() const { return boundaryCells_; }

    //- The rows of all other cells
    const std::shared_ptr<const rowBlock>& interior() const
    {
        return interior_;
    }
};

} // namespace Foam::taylorGauss
