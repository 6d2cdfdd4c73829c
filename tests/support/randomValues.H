// SPDX-License-Identifier: GPL-3.0-or-later
//
// Random numbers and tensors, from a seed.

#pragma once

#include "tensor.H"

#include <random>

namespace Foam::taylorGauss::test
{

class randomValues
{
    std::mt19937 engine_;

    template<class Type, class Distribution>
    Type draw(Distribution distribution)
    {
        Type value;
        for (direction d = 0; d < pTraits<Type>::nComponents; ++d)
        {
            setComponent(value, d) = distribution(engine_);
        }
        return value;
    }

public:
    explicit randomValues(const unsigned seed) : engine_(seed) {}

    //- Each component is between 0 and 1
    template<class Type>
    Type uniform()
    {
        return draw<Type>(std::uniform_real_distribution<scalar>());
    }

    template<class Type>
    Type normal()
    {
        return draw<Type>(std::normal_distribution<scalar>());
    }

    label upTo(const label most)
    {
        return std::uniform_int_distribution<label>(0, most)(engine_);
    }
};

} // namespace Foam::taylorGauss::test
