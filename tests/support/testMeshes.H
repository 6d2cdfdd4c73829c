// SPDX-License-Identifier: GPL-3.0-or-later
//
// Real meshes, built in memory.

#pragma once

#include "structuredGrid.H"
#include "testPlatform.H"

namespace Foam::taylorGauss::test
{

//- A mesh with a Time of its own
struct testMesh
{
    autoPtr<Time> time = timeWithoutCase();
    autoPtr<fvMesh> mesh;

    testMesh() { time->setDeltaT(1); }

    fvMesh& operator*() const { return const_cast<fvMesh&>(*mesh); }
    fvMesh* operator->() const { return &**this; }

    IOobject io() const
    {
        return {polyMesh::defaultRegion, time->constant(), *time};
    }
};

using pointMap = std::function<point(const point&)>;

//- The unit cube, with its nodes moved at random. The patches are xMin, xMax,
//  yMin, yMax, zMin and zMax.
struct box
{
    structuredGrid grid;
    cellShapes shapes = cellShapes::hexahedra;
    unsigned seed = 1;

    //- How far nodes move, in cells. Those on a side move within it.
    scalar jitter = 0.14;

    //- Each side's entry in the boundary file
    std::array<string, 6> sides;

    //- Applied last
    pointMap map = [](const point& p) { return p; };

    //- A direction with one cell is empty; the other sides are walls
    box(label nx, label ny, label nz);

    box& with(const cellShapes cut)
    {
        shapes = cut;
        return *this;
    }

    box& mappedBy(const pointMap& f)
    {
        map = f;
        return *this;
    }

    box& side(label index, const word& type);
    box& periodic(direction axis);

    //- Join xMin and yMin by a quarter turn about the z axis
    box& quarterTurn();

    //- Make a 2-D box a wedge about the x axis, from the radius 0.5 to 1.5
    box& wedge();

    //- Nodes on opposite sides move alike, as do those on xMin and yMin if the
    //  box has a quarter turn
    point position(const labelVector& node) const;

    //- On the Time that the result already has
    void build(
        testMesh& result,
        const std::function<point(const labelVector&)>& positions =
            nullptr) const;

    //- The nodes are at position(), unless a function places them
    testMesh
    build(const std::function<point(const labelVector&)>& positions = nullptr)
        const
    {
        testMesh result;
        build(result, positions);
        return result;
    }
};

testMesh paperMesh(const word& family, label level, bool cut = false);

//- Four by four squares of size 1, with the corners of one pushed out of place.
//  All volumes stay positive up to a push of about 1.
testMesh pushedSquares(scalar push);

//- A rotation that is along no axis
tensor obliqueRotation();

//- The cell whose centre is nearest
label cellAt(const fvMesh& mesh, const point& centre);

} // namespace Foam::taylorGauss::test
