// SPDX-License-Identifier: GPL-3.0-or-later
//
// The images that symmetry planes make of the space around a point.

#pragma once

#include "DynamicList.H"
#include "subspace.H"

namespace Foam::taylorGauss
{

//- Equal but for the rounding of mesh points
inline bool isSameTransform(const tensor& a, const tensor& b)
{
    return magSqr(a - b) < 1e-5;
}

//- Every product of reflections in the faces with these outward unit normals,
//  the identity first. That alone, if the images would not tile the space, as
//  on a curved patch.
DynamicList<tensor> reflectionGroup(const UList<vector>& normals);

} // namespace Foam::taylorGauss
