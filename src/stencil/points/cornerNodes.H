// SPDX-License-Identifier: GPL-3.0-or-later
//
// Gives each corner of each cell its node: see meshNodes.H.

#pragma once

#include "labelTable.H"
#include "meshGeometry.H"

namespace Foam::taylorGauss
{

//- The nodes are numbered in the order of the cells, which keeps those of a
//  cell close together in memory.
struct cornerNodes
{
    labelTable ofCells;

    //- The point of each node
    std::vector<label> points;

    explicit cornerNodes(const meshGeometry& geometry);

    label at(const label celli, const label pointi) const
    {
        const labelUList nodes = ofCells[celli];
        return *std::find_if(
            nodes.begin(), nodes.end(),
            [&](const label node) { return points[node] == pointi; });
    }
};

} // namespace Foam::taylorGauss
