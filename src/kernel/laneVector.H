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

//- One lane of some vectors: those of a row
class rowVectors
{
    laneVector* first_;
    label lane_;

public:
    rowVectors(laneVector* first, const label lane) : first_(first), lane_(lane)
    {
    }

    vector operator[](const label i) const { return first_[i][lane_]; }
    void set(const label i, const vector& v) const { first_[i].set(lane_, v); }
};

} // namespace Foam::taylorGauss
