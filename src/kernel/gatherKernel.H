// SPDX-License-Identifier: GPL-3.0-or-later
//
// The one loop of a gradient call: gradient[cell] = sum of c (sample - cell).

#pragma once

#include "kernelKind.H"
#include "laneVector.H"
#include "rowLayout.H"
#include "tensor.H"

namespace Foam::taylorGauss
{

template<class Type>
struct gatherArrays
{
    const laneVector* coefficients;
    const Type* field;
    const Type* fetched;
    typename outerProduct<vector, Type>::type* gradient;
};

//- Write the gradient of each cell in the layout. For scalars and vectors.
template<class Type>
void gather(
    const rowLayout& layout, const gatherArrays<Type>& arrays, kernelKind kind);

#ifdef AVX2_FUNCTION
template<class Type>
AVX2_FUNCTION void
gatherAvx2(const rowLayout& layout, gatherArrays<Type> arrays);
#endif

} // namespace Foam::taylorGauss
