// SPDX-License-Identifier: GPL-3.0-or-later
//
// The one loop of a gradient call: gradient[cell] = sum of c (sample - cell).

#pragma once

#include "kernelKind.H"
#include "rowCoefficients.H"

namespace Foam::taylorGauss
{

template<class Type>
const scalar* componentsOf(const UList<Type>& values)
{
    return reinterpret_cast<const scalar*>(values.cdata());
}

//- Read a field in order, which brings it to the cache far sooner than the
//  scattered reads of a gather. Of no use for one that does not fit there.
template<class Type>
void warmUp(const UList<Type>& values)
{
    constexpr std::size_t mostBytes = std::size_t(2) << 20;
    constexpr std::size_t cacheLine = 64;

    const std::size_t nBytes = values.size() * sizeof(Type);
    const auto* bytes = reinterpret_cast<const volatile char*>(values.cdata());
    for (std::size_t i = 0; nBytes <= mostBytes && i < nBytes; i += cacheLine)
    {
        [[maybe_unused]] const char first = bytes[i];
    }
}

//- A field of any type and its gradient, as plain numbers
struct fieldArrays
{
    //- 1, 3, 6 or 9
    label nComponents;

    const scalar* cells;
    const scalar* fetched;

    //- For each cell, the derivatives of all components in x, then y, then z
    scalar* gradient;

    //- Only to be read
    fieldArrays(const label n, const scalar* const values)
        : nComponents(n),
          cells(values),
          fetched(nullptr),
          gradient(nullptr)
    {
    }

    template<class Type, class Gradient>
    fieldArrays(
        const UList<Type>& field, const UList<Type>& buffer, Gradient* result)
        : nComponents(pTraits<Type>::nComponents),
          cells(componentsOf(field)),
          fetched(componentsOf(buffer)),
          gradient(reinterpret_cast<scalar*>(result))
    {
        static_assert(sizeof(Gradient) == 3 * sizeof(Type));
    }
};

//- Write the gradient of each cell that has a row
void gather(
    const rowCoefficients& coefficients,
    const fieldArrays& arrays,
    kernelKind kind = defaultKernel());

} // namespace Foam::taylorGauss
