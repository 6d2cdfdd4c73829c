// SPDX-License-Identifier: GPL-3.0-or-later
//
// A block of hexahedra, which can be cut into prisms or tetrahedra.

#pragma once

#include "labelVector.H"
#include "meshBuilder.H"

namespace Foam::taylorGauss
{

enum class cellShapes : char
{
    hexahedra,
    prisms,
    tetrahedra
};

//- Three numbers from -1 to 1 that look random, the same on every machine
vector scatter(unsigned seed, const labelVector& node);

//- Add a quadrilateral whole, or as two triangles with a random diagonal
void cutQuadrilateral(
    const FixedList<label, 4>& corners,
    bool intoTriangles,
    const std::function<void(const labelUList&)>& add);

struct structuredGrid
{
    labelVector nCells;

    label nodeLabel(const labelVector& node) const
    {
        return node.x() +
               (nCells.x() + 1) * (node.y() + (nCells.y() + 1) * node.z());
    }

    labelVector nodeOf(label pointi) const;

    //- The side that a boundary face lies on: -x, +x, -y, +y, -z, +z as 0 to 5
    label sideOf(const face& f) const;

    meshBuilder cells(
        const std::function<point(const labelVector&)>& position,
        cellShapes shapes) const;
};

} // namespace Foam::taylorGauss
