// SPDX-License-Identifier: GPL-3.0-or-later

#include "paperFamilies.H"

#include "mathematicalConstants.H"

#include <map>

namespace Foam::taylorGauss
{

namespace
{

using constant::mathematical::pi;

constexpr unsigned seed = 2020;

//- An n by n grid, one cell thick. The function places the nodes in x and y.
template<class Position>
meshBuilder planeGrid(const label n, const bool cut, Position position)
{
    return structuredGrid{{n, n, 1}}.cells(
        [&](const labelVector& node)
        {
            point p = position(node.x(), node.y());
            p.z() = (scalar(node.z()) - 0.5) / scalar(n);
            return p;
        },
        cut ? cellShapes::prisms : cellShapes::hexahedra);
}

//- Over-relaxed sweeps of Winslow's equations. Their coefficients are frozen,
//  or the over-relaxation would fold the grid. Returns the largest first move.
scalar relaxWinslow(pointField& x, const label n)
{
    const label up = n + 1;
    const auto forInnerNodes = [=](auto visit)
    {
        for (label j = 1; j < n; ++j)
        {
            for (label p = j * up + 1; p < j * up + n; ++p)
            {
                visit(p);
            }
        }
    };

    vectorField weights(x.size());
    forInnerNodes(
        [&](const label p)
        {
            const vector dXi = x[p + 1] - x[p - 1];
            const vector dEta = x[p + up] - x[p - up];
            weights[p] = vector(magSqr(dEta), magSqr(dXi), -(dXi & dEta) / 2) /
                         (2 * (magSqr(dXi) + magSqr(dEta)));
        });
    const auto move = [&](const label p)
    {
        const vector mixed =
            x[p + up + 1] - x[p + up - 1] - x[p - up + 1] + x[p - up - 1];
        return weights[p].z() * mixed +
               weights[p].y() * (x[p + up] + x[p - up]) - x[p] +
               weights[p].x() * (x[p + 1] + x[p - 1]);
    };

    scalar largest = 0;
    forInnerNodes([&](const label p) { largest = max(largest, mag(move(p))); });

    const scalar relaxation = 2 / (1 + sin(1.2 * pi / scalar(n)));
    for (label sweep = 0; sweep < n / 2; ++sweep)
    {
        forInnerNodes([&](const label p) { x[p] += relaxation * move(p); });
    }
    return largest;
}

meshBuilder elliptic(const label level, const bool cut)
{
    const label n = 4 << level;
    const structuredGrid grid{{n, n, 0}};

    pointField nodes((n + 1) * (n + 1));
    forAll(nodes, i)
    {
        const vector u = vector(grid.nodeOf(i)) / scalar(n);
        nodes[i] =
            u + 0.1 * vector(sin(2 * pi * u.y()), -sin(2 * pi * u.x()), 0);
    }

    const scalar tolerance = max(scalar(1e-13), scalar(n) * SMALL / 10);
    for (label round = 0; relaxWinslow(nodes, n) > tolerance; ++round)
    {
        if (round > 200)
        {
            FatalErrorInFunction << "Winslow's equations did not converge."
                                 << exit(FatalError);
        }
    }
    return planeGrid(
        n, cut, [&](const label i, const label j)
        { return nodes[grid.nodeLabel({i, j, 0})]; });
}

meshBuilder refined(const label level, const bool cut)
{
    // In units of the smallest cell
    const label n = 16 << level;
    const auto sizeAt = [=](const label corner) -> label
    {
        return corner >= 3 * n / 4 ? 1 : corner >= n / 2 ? 2 : 4;
    };

    const structuredGrid fine{{n, n, 0}};
    labelList pointOf((n + 1) * (n + 1), -1);
    DynamicList<labelVector> nodes;
    const auto pointAt = [&](const labelVector& node)
    {
        label& pointi = pointOf[fine.nodeLabel(node)];
        if (pointi < 0)
        {
            pointi = nodes.size();
            nodes.append(node);
        }
        return pointi;
    };

    DynamicList<FixedList<label, 4>> squares;
    for (label k = 0; k < n * n; ++k)
    {
        const label i = k % n;
        const label j = k / n;
        if (const label h = sizeAt(min(i, j)); i % h == 0 && j % h == 0)
        {
            squares.append(
                FixedList<label, 4>{
                    pointAt({i, j, 0}), pointAt({i + h, j, 0}),
                    pointAt({i + h, j + h, 0}), pointAt({i, j + h, 0})});
        }
    }

    pointField points(2 * nodes.size());
    forAll(points, i)
    {
        points[i] = (vector(nodes[i % nodes.size()]) +
                     vector(0, 0, i < nodes.size() ? -2 : 2)) /
                    scalar(n);
    }

    meshBuilder builder(std::move(points));
    const auto addWithHangingNodes = [&](const labelUList& corners)
    {
        DynamicList<label> polygon;
        forAll(corners, i)
        {
            polygon.append(corners[i]);
            const labelVector sum =
                nodes[corners[i]] + nodes[corners[corners.fcIndex(i)]];
            const label middle =
                pointOf[fine.nodeLabel({sum.x() / 2, sum.y() / 2, 0})];
            if (sum.x() % 2 == 0 && sum.y() % 2 == 0 && middle >= 0)
            {
                polygon.append(middle);
            }
        }
        builder.addPrism(polygon, nodes.size());
    };
    for (const auto& square : squares)
    {
        cutQuadrilateral(square, cut, addWithHangingNodes);
    }
    return builder;
}

//- A node of the unit square or cube, moved if it is an inner one
point perturbedNode(
    const labelVector& node,
    const label n,
    const label nDimensions,
    const scalar reach)
{
    const bool isInner = std::all_of(
        &node[0], &node[0] + nDimensions,
        [=](const label i) { return i > 0 && i < n; });
    return (vector(node) +
            (isInner ? reach : 0) * scatter(seed + unsigned(n), node)) /
           scalar(n);
}

meshBuilder perturbed(const label level, const bool cut)
{
    const label n = 4 << level;
    return planeGrid(
        n, cut, [=](const label i, const label j)
        { return perturbedNode({i, j, 0}, n, 2, 0.25); });
}

meshBuilder cube(const label level, const bool cut)
{
    // Any further, and a tetrahedron could turn inside out
    const scalar reach = cut ? 0.15 : 0.25;

    const label n = 4 << level;
    return structuredGrid{{n, n, n}}.cells(
        [=](const labelVector& node)
        { return perturbedNode(node, n, 3, reach); },
        cut ? cellShapes::tetrahedra : cellShapes::hexahedra);
}

template<bool IsOblique>
meshBuilder annulus(const label level, const bool cut)
{
    const label n = 2 << level;
    // Each point is rounded once. LSA(2) sees their last bit even at level 3.
    using wide = long double;
    const wide step = 0.512L / n;
    return planeGrid(
        n, cut,
        [=](const label i, const label j)
        {
            const wide r = 1 + i * step / 1000;
            const wide theta =
                -0.256L + j * step + (IsOblique ? std::log(r) : 0);
            return point(
                scalar(r * std::cos(theta)), scalar(r * std::sin(theta)), 0);
        });
}

} // namespace

const std::vector<paperFamily>& paperFamily::all()
{
    static const std::vector<paperFamily> families{
        {"elliptic", 7, false, elliptic},    {"refined", 7, false, refined},
        {"perturbed", 7, false, perturbed},  {"harc", 9, false, annulus<false>},
        {"harco", 11, false, annulus<true>}, {"cube", 5, true, cube}};
    return families;
}

const paperFamily& paperFamily::named(const char* name)
{
    std::string names;
    for (const paperFamily& family : all())
    {
        if (word(family.name) == name)
        {
            return family;
        }
        names += (names.empty() ? "" : " ") + std::string(family.name);
    }
    FatalErrorInFunction << "Unknown family '" << name
                         << "'. Accepted: " << names.c_str() << "."
                         << exit(FatalError);
    std::abort();
}

} // namespace Foam::taylorGauss
