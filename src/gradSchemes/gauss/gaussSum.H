// SPDX-License-Identifier: GPL-3.0-or-later
//
// The Gauss sum of correctedGauss, over values moved to the face centres.

#pragma once

#include "placement.H"

namespace Foam::taylorGauss
{

//- Set the cell values of the result. The inner gradient, which moves the
//  values, may be null. Collective.
template<class Type>
void gaussSum(
    const volField<Type>& field,
    const placement& placed,
    const meshGeometry& geometry,
    const volField<gradientOf<Type>>* inner,
    Field<gradientOf<Type>>& result);

} // namespace Foam::taylorGauss
