// SPDX-License-Identifier: GPL-3.0-or-later
//
// Where a field with a known gradient is a fair test of a scheme.

#pragma once

#include "fieldHelpers.H"

namespace Foam::taylorGauss
{

//- A test field cannot be expected to satisfy a cyclic or symmetry patch
struct fairRegion
{
    //- The projector on the directions in which the field may vary. It is the
    //  identity, unless no cell would be left: on a slice between symmetry
    //  planes, a field along the slice satisfies them.
    tensor directions;

    //- The cells within two layers, by points, of a face that is not satisfied
    boolList leftOut;
};

//- The region, given the mean of the cells' resolved directions. Collective.
fairRegion fairRegionOf(const fvMesh& mesh, const tensor& resolved);

//- The cells given, and those that have a point on the axis of a wedge
boolList withCellsOnWedgeAxis(const fvMesh& mesh, boolList cells);

} // namespace Foam::taylorGauss
