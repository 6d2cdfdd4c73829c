// SPDX-License-Identifier: GPL-3.0-or-later

#include "testMeshes.H"

#include "paperFamilies.H"
#include "quaternion.H"

#include <map>

namespace Foam::taylorGauss::test
{

namespace
{

const std::array<word, 6> sideNames{"xMin", "xMax", "yMin",
                                    "yMax", "zMin", "zMax"};

} // namespace

box::box(const label nx, const label ny, const label nz) : grid{{nx, ny, nz}}
{
    for (label i = 0; i < 6; ++i)
    {
        side(i, grid.nCells[i / 2] == 1 ? "empty" : "wall");
    }
}

box& box::side(const label index, const word& type)
{
    sides[index] = "type " + type + ";";
    return *this;
}

box& box::periodic(const direction axis)
{
    for (const label i : {2 * axis, 2 * axis + 1})
    {
        sides[i] = "type cyclic; neighbourPatch " + sideNames[i ^ 1] + ";";
    }
    return *this;
}

box& box::quarterTurn()
{
    for (const label i : {0, 2})
    {
        sides[i] = "type cyclic; transform rotational; rotationAxis (0 0 1); "
                   "rotationCentre (0 0 0); neighbourPatch " +
                   sideNames[2 - i] + ";";
    }
    return *this;
}

box& box::wedge()
{
    map = [](const point& p)
    {
        const scalar angle = 0.08 * (p.z() - 0.5);
        return point(
            p.x(), (p.y() + 0.5) * cos(angle), (p.y() + 0.5) * sin(angle));
    };
    return side(4, "wedge").side(5, "wedge");
}

point box::position(const labelVector& node) const
{
    if (contains(sides[0], "rotational") && node.x() == 0 && node.y() > 0)
    {
        const point p = position({node.y(), 0, node.z()});
        return {0, p.x(), p.z()};
    }

    const labelVector& n = grid.nCells;
    const vector move =
        jitter *
        scatter(seed, {node.x() % n.x(), node.y() % n.y(), node.z() % n.z()});

    point p;
    for (direction d = 0; d < 3; ++d)
    {
        p[d] =
            (scalar(node[d]) + (node[d] % n[d] ? move[d] : 0)) / scalar(n[d]);
    }
    return p;
}

void box::build(
    testMesh& result,
    const std::function<point(const labelVector&)>& positions) const
{
    dictionary patches;
    for (label i = 0; i < 6; ++i)
    {
        patches.add(sideNames[i], dictionary(IStringStream(sides[i])()));
    }

    result.mesh =
        grid.cells(
                [&](const labelVector& node)
                { return map(positions ? positions(node) : position(node)); },
                shapes)
            .build<fvMesh>(
                result.io(), patches,
                [&](const face& f) { return grid.sideOf(f); });
}

testMesh paperMesh(const word& family, const label level, const bool cut)
{
    testMesh result;
    result.mesh = paperFamily::named(family.c_str())
                      .build<fvMesh>(result.io(), level, cut);
    return result;
}

testMesh pushedSquares(const scalar push)
{
    const std::map<std::pair<label, label>, vector> moves{
        {{1, 1}, {0.3, 0.7, 0}},
        {{2, 1}, {0.6, -0.4, 0}},
        {{2, 2}, {0.5, -0.8, 0}},
        {{1, 2}, {-0.45, -0.6, 0}}};
    return box(4, 4, 1).build(
        [&](const labelVector& node)
        {
            const auto move = moves.find({node.x(), node.y()});
            return vector(node) +
                   (move == moves.end() ? vector(Zero) : push * move->second);
        });
}

tensor obliqueRotation()
{
    return quaternion(normalised(vector(1, 2, 3)), scalar(0.7)).R();
}

label cellAt(const fvMesh& mesh, const point& centre)
{
    return findMin(scalarField(magSqr(mesh.cellCentres() - centre)));
}

} // namespace Foam::taylorGauss::test
