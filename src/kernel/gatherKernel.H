// SPDX-License-Identifier: GPL-3.0-or-later
//
// The one loop of a gradient call: gradient[cell] = sum of c (sample - cell).

#pragma once

#include "kernelKind.H"
#include "rowCoefficients.H"

namespace Foam::taylorGauss
{

template<class Type>
const scalar* componentsOf(const Type* const values)
{
    return reinterpret_cast<const scalar*>(values);
}

//- A field of any type and its gradient, as plain numbers
struct fieldArrays
{
    //- 1, 3, 6 or 9
    label nComponents;

    //- The values of the direct and of the fetched samples
    const scalar* cells;
    const scalar* fetched;

    //- The value that each row takes off those of its samples
    const scalar* own = cells;

    //- For each cell, the derivatives of all components in x, then y, then z
    scalar* gradient;

    template<class Field, class Type>
    fieldArrays(
        const Field& field,
        const UList<Type>& buffer,
        gradientOf<Type>* result = nullptr)
        : nComponents(pTraits<Type>::nComponents),
          cells(componentsOf(field.cdata())),
          fetched(componentsOf(buffer.cdata())),
          gradient(reinterpret_cast<scalar*>(result))
    {
        static_assert(sizeof(*result) == 3 * sizeof(Type));
    }
};

//- Write the gradient of each cell that has a row
void gather(
    const rowCoefficients& coefficients,
    const fieldArrays& arrays,
    kernelKind kind = defaultKernel());

//- A tetrahedron, and the rows of its nodes
struct nodalCell
{
    label cell;
    std::array<label, 4> nodes;
};

//- Give each of some cells the mean of its nodes' gradients.
void averageNodes(
    const std::vector<nodalCell>& cells,
    const scalar* ofNodes,
    const fieldArrays& arrays,
    kernelKind kind = defaultKernel());

} // namespace Foam::taylorGauss
