// SPDX-License-Identifier: GPL-3.0-or-later
//
// Rows with one sample across each face of a cell.

#pragma once

#include "rowBlock.H"

#include <functional>

namespace Foam::taylorGauss
{

//- The rows of the cells that pass a test
blockList
faceRows(const fvMesh& mesh, const std::function<bool(label)>& isWanted);

//- The rows of all cells, which last until the topology changes
const blockList& allFaceRows(const fvMesh& mesh);

} // namespace Foam::taylorGauss
