// SPDX-License-Identifier: GPL-3.0-or-later
//
// Numbers, vectors and tensors with one value for each row of a slice.

#pragma once

#include "slice.H"
#include "vector.H"

namespace Foam::taylorGauss
{

//- Arithmetic on it works lane by lane, in whatever SIMD the function may use
using laneScalar = scalar __attribute__((vector_size(lanes * sizeof(scalar))));

//- All bits are set in the lanes for which something is true.
using laneMask = decltype(laneScalar{} < laneScalar{});

KERNEL_STEP inline bool isAny(const laneMask& mask)
{
    return mask[0] | mask[1] | mask[2] | mask[3];
}

template<class Item, std::size_t N>
struct alignas(sizeof(laneScalar)) laneArray : std::array<Item, N>
{
    KERNEL_STEP laneArray operator+(const laneArray& other) const
    {
        laneArray sum;
        for (std::size_t i = 0; i < N; ++i)
        {
            sum[i] = (*this)[i] + other[i];
        }
        return sum;
    }

    KERNEL_STEP laneArray operator-(const laneArray& other) const
    {
        return *this + (-1 - laneScalar{}) * other;
    }

    KERNEL_STEP friend laneArray
    operator*(const laneScalar& s, const laneArray& a)
    {
        laneArray product;
        for (std::size_t i = 0; i < N; ++i)
        {
            product[i] = s * a[i];
        }
        return product;
    }
};

template<std::size_t N>
using laneValues = laneArray<laneScalar, N>;
using laneVector = laneValues<3>;

//- By rows
using laneTensor = laneArray<laneVector, 3>;

//- A function must not return a laneScalar, whose calling convention depends on
//  the instruction set. So this adds its result to a sum.
KERNEL_STEP inline void
addDot(const laneVector& a, const laneVector& b, laneScalar& sum)
{
    sum += a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

KERNEL_STEP inline laneVector
operator&(const laneVector& v, const laneTensor& t)
{
    return v[0] * t[0] + v[1] * t[1] + v[2] * t[2];
}

KERNEL_STEP inline laneTensor inEachLane(const tensor& t)
{
    laneTensor result;
    for (direction k = 0; k < 9; ++k)
    {
        result[k / 3][k % 3] = t[k] - laneScalar{};
    }
    return result;
}

inline vector inLane(const laneVector& v, const label lane)
{
    return {v[0][lane], v[1][lane], v[2][lane]};
}

inline void setLane(laneVector& v, const label lane, const vector& value)
{
    for (direction d = 0; d < 3; ++d)
    {
        v[d][lane] = value[d];
    }
}

} // namespace Foam::taylorGauss
