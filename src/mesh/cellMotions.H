// SPDX-License-Identifier: GPL-3.0-or-later
//
// Which cells have stood still since the geometry before, and which have moved
// as part of a rigid body. A row whose cells all belong to one body keeps its
// coefficients, turned with the body.
//
// Only the cell centres are compared. They alone decide whether a row is exact.

#pragma once

#include "fvMesh.H"

#include <vector>

namespace Foam::taylorGauss
{

class cellMotions
{
    //- For the next comparison. It is empty until the mesh first moves.
    pointField centres_;

    //- The size of the mesh, which sets that of the round-off
    scalar size_;

    //- Add the body that some cells make, if it is rigid.
    void addBody(const labelUList& cells, const pointField& before);

public:
    using body = unsigned char;
    static constexpr body still = 0;
    static constexpr body deformed = 255;

    //- For each cell. It is empty if nothing is known.
    std::vector<body> bodies;

    //- For each body
    std::vector<tensor> rotations{tensor::I};

    //- The motions before may be null.
    cellMotions(const fvMesh& mesh, const cellMotions* before);

    //- The body of two cells if it is the same, and otherwise "deformed"
    body ofPair(const label a, const label b) const
    {
        return bodies[a] == bodies[b] ? bodies[a] : deformed;
    }
};

} // namespace Foam::taylorGauss
