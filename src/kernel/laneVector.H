// SPDX-License-Identifier: GPL-3.0-or-later
//
// One vector for each row of a slice, component by component.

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

struct alignas(sizeof(laneScalar)) laneVector
{
    laneScalar x, y, z;

    vector operator[](const label lane) const
    {
        return {x[lane], y[lane], z[lane]};
    }

    void set(const label lane, const vector& v)
    {
        x[lane] = v.x();
        y[lane] = v.y();
        z[lane] = v.z();
    }
};

KERNEL_STEP inline laneVector
operator+(const laneVector& a, const laneVector& b)
{
    return {a.x + b.x, a.y + b.y, a.z + b.z};
}

KERNEL_STEP inline laneVector
operator*(const laneScalar& s, const laneVector& v)
{
    return {s * v.x, s * v.y, s * v.z};
}

KERNEL_STEP inline laneVector
operator-(const laneVector& a, const laneVector& b)
{
    return {a.x - b.x, a.y - b.y, a.z - b.z};
}

} // namespace Foam::taylorGauss
