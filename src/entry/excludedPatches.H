// SPDX-License-Identifier: GPL-3.0-or-later
//
// The argument of the "exclude" option.

#pragma once

#include "entryReader.H"
#include "polyBoundaryMesh.H"

namespace Foam::taylorGauss
{

//- Read a name or a list of names, and return the patches that they match
labelList readExcluded(entryReader& entry, const polyBoundaryMesh& patches);

} // namespace Foam::taylorGauss
