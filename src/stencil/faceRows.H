// SPDX-License-Identifier: GPL-3.0-or-later
//
// Rows with one sample across each face of a cell.

#pragma once

#include "labelTable.H"
#include "meshGeometry.H"
#include "rowBlock.H"

namespace Foam::taylorGauss
{

//- For each cell its internal faces, and then for each of its slots the number
//  of internal faces plus the slot
labelTable facesOfCells(const meshGeometry& geometry);

//- Some cells, in order
using cellSelection = std::shared_ptr<const std::vector<label>>;

//- The rows of some cells, or of all if the selection is null. They are cached
//  for as long as the selection lasts.
const blockList&
faceRows(const meshGeometry& geometry, const cellSelection& cells = nullptr);

} // namespace Foam::taylorGauss
