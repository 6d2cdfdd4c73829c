// SPDX-License-Identifier: GPL-3.0-or-later
//
// The gradient of a field of any type. OpenFOAM has no tensor of rank three.

#pragma once

#include "FixedList.H"
#include "tensor.H"

namespace Foam::taylorGauss
{

//- For a tensor, its derivatives in x, y and z
template<class Type>
struct gradientTraits
{
    using type = FixedList<Type, 3>;
};

template<>
struct gradientTraits<scalar>
{
    using type = vector;
};

template<>
struct gradientTraits<vector>
{
    using type = tensor;
};

template<class Type>
using gradientOf = typename gradientTraits<Type>::type;

//- The derivative along one axis
template<class Gradient>
auto partial(const Gradient& g, const direction d)
{
    return g[d];
}

inline vector partial(const tensor& g, const direction d)
{
    return {g[3 * d], g[3 * d + 1], g[3 * d + 2]};
}

//- v & g, which OpenFOAM keeps from being inlined for a tensor
template<class Gradient>
[[gnu::always_inline]] inline auto along(const vector& v, const Gradient& g)
{
    return v.x() * partial(g, 0) + v.y() * partial(g, 1) +
           v.z() * partial(g, 2);
}

//- g += v * value
template<class Gradient, class Type>
void addOuter(Gradient& g, const vector& v, const Type& value)
{
    for (direction d = 0; d < 3; ++d)
    {
        g[d] += v[d] * value;
    }
}

inline void addOuter(tensor& g, const vector& v, const vector& value)
{
    g += v * value;
}

template<class Type>
bool isFinite(const Type& value)
{
    for (direction d = 0; d < pTraits<Type>::nComponents; ++d)
    {
        if (!std::isfinite(component(value, d)))
        {
            return false;
        }
    }
    return true;
}

} // namespace Foam::taylorGauss
