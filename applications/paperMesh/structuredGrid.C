// SPDX-License-Identifier: GPL-3.0-or-later

#include "structuredGrid.H"

namespace Foam::taylorGauss
{

namespace
{

//- Six tetrahedra around the main diagonal, which match those next door
void addTetrahedra(
    meshBuilder& builder, const label origin, std::array<label, 3> steps)
{
    do
    {
        builder.addTetrahedron(
            origin, origin + steps[0], origin + steps[0] + steps[1],
            origin + steps[0] + steps[1] + steps[2]);
    } while (std::next_permutation(steps.begin(), steps.end()));
}

} // namespace

vector scatter(const unsigned seed, const labelVector& node)
{
    std::uint64_t state = seed;
    const auto stir = [&](const std::uint64_t input)
    {
        // The constants of the SplitMix64 generator
        state += input + 0x9e3779b97f4a7c15;
        state = (state ^ (state >> 30)) * 0xbf58476d1ce4e5b9;
        state = (state ^ (state >> 27)) * 0x94d049bb133111eb;
        state ^= state >> 31;
        return scalar(std::ldexp(double(state >> 11), -52) - 1);
    };

    stir(0);
    for (const label index : {node.x(), node.y(), node.z()})
    {
        stir(index);
    }
    return {stir(0), stir(0), stir(0)};
}

void cutQuadrilateral(
    const FixedList<label, 4>& corners,
    const bool intoTriangles,
    const std::function<void(const labelUList&)>& add)
{
    if (!intoTriangles)
    {
        add(labelList(corners));
        return;
    }
    const label i = scatter(0, {corners[0], corners[2], 0}).x() > 0;
    add(labelList{corners[i], corners[i + 1], corners[i + 2]});
    add(labelList{corners[i], corners[i + 2], corners[(i + 3) % 4]});
}

labelVector structuredGrid::nodeOf(const label pointi) const
{
    const label row = pointi / (nCells.x() + 1);
    return {
        pointi % (nCells.x() + 1), row % (nCells.y() + 1),
        row / (nCells.y() + 1)};
}

label structuredGrid::sideOf(const face& f) const
{
    label side = 0;
    const auto isOnSide = [&](const label pointi)
    { return nodeOf(pointi)[side / 2] == side % 2 * nCells[side / 2]; };
    while (side < 5 && !std::all_of(f.begin(), f.end(), isOnSide))
    {
        ++side;
    }
    return side;
}

meshBuilder structuredGrid::cells(
    const std::function<point(const labelVector&)>& position,
    const cellShapes shapes) const
{
    pointField points(nodeLabel(nCells) + 1);
    forAll(points, pointi)
    {
        points[pointi] = position(nodeOf(pointi));
    }

    const label up = nodeLabel({0, 1, 0});
    const label back = nodeLabel({0, 0, 1});
    meshBuilder builder(std::move(points));
    for (label origin = 0; origin < back * nCells.z(); ++origin)
    {
        const labelVector node = nodeOf(origin);
        if (node.x() == nCells.x() || node.y() == nCells.y())
        {
            continue;
        }
        if (shapes == cellShapes::tetrahedra)
        {
            addTetrahedra(builder, origin, {1, up, back});
            continue;
        }
        cutQuadrilateral(
            {origin, origin + 1, origin + 1 + up, origin + up},
            shapes == cellShapes::prisms, [&](const labelUList& polygon)
            { builder.addPrism(polygon, back); });
    }
    return builder;
}

} // namespace Foam::taylorGauss
