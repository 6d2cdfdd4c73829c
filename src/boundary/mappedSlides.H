// SPDX-License-Identifier: GPL-3.0-or-later
//
// Conditions such as the coupled temperature mix the values of two cells that
// face each other across mapped patches. The result sits between their feet.

#pragma once

#include "meshGeometry.H"

namespace Foam::taylorGauss
{

//- False if the patch is not mapped to another, or that one's region is not
//  loaded
bool hasMappedFeet(const fvPatch& patch);

//- From each face's foot to that of the cell across it. Collective.
vectorField slidesToMappedFeet(const meshGeometry& geometry, label patchi);

} // namespace Foam::taylorGauss
