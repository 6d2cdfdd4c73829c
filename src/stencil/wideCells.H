// SPDX-License-Identifier: GPL-3.0-or-later
//
// Chooses the cells for which the samples across the faces are not enough.

#pragma once

#include "cellRule.H"
#include "placement.H"

namespace Foam::taylorGauss
{

//- For each cell, the rule that its stencil calls for. Empty if all are
//  "usual".
using wideReasons = std::vector<cellRule>;

//- Mark the cells in which robustTaylorGauss departs from its weights:
//  - tetrahedra and triangles, where a Gauss sum makes solid mechanics diverge,
//    but for slivers that are scattered among other cells;
//  - cells whose sum of beta S D is far from the volume, which amplify noise;
//  - of the others, those with a far foot. Their rows are not wide.
//  Returns the wide cells for which the samples that share an edge are enough.
//  A tetrahedron has some 18 of those, and 70 that share a point. Collective.
std::vector<bool>
markUnsafe(const meshGeometry& geometry, wideReasons& reasons);

//- Mark the cells whose samples, less the excluded ones, leave a direction
//  open. The geometry alone decides, so that fields can share the result.
void markUndetermined(
    const meshGeometry& geometry,
    const placement& placed,
    wideReasons& reasons);

} // namespace Foam::taylorGauss
