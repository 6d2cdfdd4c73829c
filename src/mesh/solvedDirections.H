// SPDX-License-Identifier: GPL-3.0-or-later
//
// Finds the directions in which a mesh has a gradient.

#pragma once

#include "fvMesh.H"
#include "subspace.H"

#include <vector>

namespace Foam::taylorGauss
{

//- From the normals of the empty and wedge patches, because a 2-D mesh need not
//  lie along the axes
class solvedDirections
{
    meshDirections common_;

    //- Where they differ from cell to cell, as in the columns of a 1-D region
    //  behind a curved wall. Otherwise empty.
    std::vector<meshDirections> ofCells_;

    void findForEachCell(const fvMesh& mesh, const tensor& hoopDirections);

public:
    solvedDirections() = default;

    //- Collective
    explicit solvedDirections(const fvMesh& mesh);

    bool areUniform() const { return ofCells_.empty(); }

    //- Those of all cells, if they are uniform
    const meshDirections& common() const { return common_; }

    const meshDirections& operator[](const label celli) const
    {
        return areUniform() ? common_ : ofCells_[celli];
    }
};

} // namespace Foam::taylorGauss
