// SPDX-License-Identifier: GPL-3.0-or-later

#include "cellMotions.H"

#include <array>
#include <numeric>

namespace Foam::taylorGauss
{

namespace
{

//- By rows, the unit vectors that a triangle of points defines
tensor frameOf(const pointField& points, const std::array<label, 3>& corners)
{
    const vector side = points[corners[1]] - points[corners[0]];
    const vector normal = side ^ (points[corners[2]] - points[corners[0]]);
    return {normalised(side), normalised(normal ^ side), normalised(normal)};
}

} // namespace

void cellMotions::addBody(const labelUList& cells, const pointField& before)
{
    if (cells.size() < 3 || rotations.size() == deformed ||
        bodies[cells[0]] != deformed)
    {
        return;
    }

    // Most cells that are no body show it by the distance of any two.
    const point& start = before[cells[0]];
    const point end = centres_[cells[0]];
    const scalar length = mag(before[cells.last()] - start);
    const scalar tolerance = 32 * SMALL * (size_ + mag(end));
    if (mag(mag(centres_[cells.last()] - end) - length) > tolerance)
    {
        return;
    }

    // 1. Take the rotation from three cells that lie far apart.
    const auto furthest = [&](const auto distanceSqr)
    {
        return *std::max_element(
            cells.begin(), cells.end(),
            [&](const label a, const label b)
            {
                return distanceSqr(before[a] - start) <
                       distanceSqr(before[b] - start);
            });
    };
    const label second = furthest([](const vector& r) { return magSqr(r); });
    const vector side = before[second] - start;
    const std::array corners{
        cells[0], second,
        furthest([&](const vector& r) { return magSqr(r ^ side); })};
    const tensor rotation =
        frameOf(centres_, corners).T() & frameOf(before, corners);
    if (mag(det(rotation) - 1) > 32 * SMALL)
    {
        return;
    }

    // 2. The body has the cells that it carries to where they are.
    for (const label celli : cells)
    {
        const vector miss =
            (rotation & (before[celli] - start)) - (centres_[celli] - end);
        if (bodies[celli] == deformed && magSqr(miss) < sqr(tolerance))
        {
            bodies[celli] = body(rotations.size());
        }
    }
    rotations.push_back(rotation);
}

cellMotions::cellMotions(const fvMesh& mesh, const cellMotions* const before)
    : centres_(mesh.moving() ? mesh.cellCentres() : pointField()),
      size_(mag(mesh.bounds().span()))
{
    if (!before || before->centres_.size() != mesh.nCells() || !mesh.moving())
    {
        return;
    }

    bodies.resize(mesh.nCells());
    forAll(centres_, celli)
    {
        const vector way = centres_[celli] - before->centres_[celli];
        bodies[celli] = magSqr(way) == 0 ? still : deformed;
    }
    forAll(mesh.cellZones(), zonei)
    {
        addBody(mesh.cellZones()[zonei], before->centres_);
    }
    labelList all(mesh.nCells());
    std::iota(all.begin(), all.end(), 0);
    addBody(all, before->centres_);
}

} // namespace Foam::taylorGauss
