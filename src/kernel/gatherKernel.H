// SPDX-License-Identifier: GPL-3.0-or-later
//
// The one loop of a gradient call: gradient[cell] = sum of c (sample - cell).

#pragma once

#include "rowLayout.H"
#include "tensor.H"

namespace Foam::taylorGauss
{

enum class kernelKind : char
{
    portable,
    avx2
};

//- The fastest kernel that this processor runs, unless the environment
//  variable TAYLORGAUSS_KERNEL is set to "portable"
kernelKind defaultKernel();

const char* kernelName(kernelKind kind);

template<class Type>
struct gatherArrays
{
    const scalar* coefficients;
    const Type* field;
    const Type* fetched;
    typename outerProduct<vector, Type>::type* gradient;
};

//- Write the gradient of each cell in the layout. For scalars and vectors.
template<class Type>
void gather(
    const rowLayout& layout, const gatherArrays<Type>& arrays, kernelKind kind);

} // namespace Foam::taylorGauss
