// SPDX-License-Identifier: GPL-3.0-or-later
//
// A Gauss sum over values that an inner gradient has moved to the face centres.
// faceCorrections.H has the formula.

#pragma once

#include "faceCorrections.H"
#include "placement.H"

namespace Foam::taylorGauss
{

//- What a sum needs beside the field and its inner gradient
struct gaussSumTerms
{
    const placement& placed;
    linePoint interpolateAt;
    const summedCells& summed;
    const meshGeometry& geometry = placed.geometry;
};

//- The inner gradient may be null. It has the name of the result, and needs
//  values only in the cells and on coupled patches. Collective.
template<class Type>
tmp<volField<gradientOf<Type>>> gaussSum(
    const volField<Type>& field,
    const tmp<volField<gradientOf<Type>>>& inner,
    const gaussSumTerms& terms,
    const word& name);

} // namespace Foam::taylorGauss
