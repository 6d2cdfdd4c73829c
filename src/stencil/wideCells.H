// SPDX-License-Identifier: GPL-3.0-or-later
//
// Chooses the cells for which the samples across the faces are not enough.

#pragma once

#include "cellRule.H"
#include "placement.H"

namespace Foam::taylorGauss
{

//- For each cell, why it has a wide row, or "usual". Empty if none has.
using wideReasons = std::vector<cellRule>;

//- Mark the cells whose samples, less the excluded ones, leave a direction
//open.
//  The geometry alone decides, so that fields can share the result.
void markUndetermined(
    const meshGeometry& geometry,
    const placement& placed,
    wideReasons& reasons);

} // namespace Foam::taylorGauss
