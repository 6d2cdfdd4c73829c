// SPDX-License-Identifier: GPL-3.0-or-later
//
// Finds the directions in which a mesh has a gradient.

#pragma once

#include "fvMesh.H"
#include "subspace.H"

namespace Foam::taylorGauss
{

//- From the normals of the empty and wedge patches, because a 2-D mesh need not
//  lie along the axes. Collective.
meshDirections directionsOf(const fvMesh& mesh);

} // namespace Foam::taylorGauss
