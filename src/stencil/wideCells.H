// SPDX-License-Identifier: GPL-3.0-or-later
//
// Chooses the cells for which the samples across the faces are not enough.

#pragma once

#include "cellRule.H"
#include "faceRows.H"
#include "placement.H"

namespace Foam::taylorGauss
{

//- True for each cell that has a marked cell, or the image of one, across a
//  face. Collective.
boolList areBeside(const boolList& isMarked, const meshGeometry& geometry);

//- The tetrahedra and triangles. In those, weights like a Gauss sum's make
//  solid mechanics diverge. One with no other beside it does not count: those
//  that snappyHexMesh leaves on a wall are slivers, and diverge by their nodes.
//  Collective.
struct simplexCells : topological
{
    cellSelection simplices;
    cellSelection others;

    explicit simplexCells(const meshGeometry& geometry);
};

//- The cells whose sum of beta S D is far from their volume. In them, the
//  weights beta S amplify noise.
struct distortedCells
{
    std::vector<label> cells;
    std::uint64_t version = 0;

    //- Find them among some cells, which are the same at each motion.
    void update(const meshGeometry& geometry, const std::vector<label>& among);
};

//- The cells whose samples across their faces, less the excluded ones, leave a
//  direction open. Geometry alone decides, so that fields can share the result.
std::vector<label> undeterminedCells(const placement& placed);

} // namespace Foam::taylorGauss
