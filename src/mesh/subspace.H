// SPDX-License-Identifier: GPL-3.0-or-later
//
// Sets of directions: those in which a mesh, or a cell, has a gradient.
//
// This header is internal. It is installed only because release 1.1.0 did so,
// and later releases keep what it declared there.

#pragma once

#include "gradientAlgebra.H"
#include "tensor.H"

#include <algorithm>
#include <array>

namespace Foam::taylorGauss
{

inline tensor projectorOn(const vector& v)
{
    return (1 / magSqr(v)) * v * v;
}

inline tensor reflectionIn(const vector& normal)
{
    return tensor::I - 2 * projectorOn(normal);
}

struct subspace
{
    tensor projector = tensor::I;
    label rank = 3;

    //- The span of some vectors v, given the sum of v v. A direction counts if
    //  its part of that sum is above the floor.
    static subspace
    spannedBy(tensor moments, const scalar floor, const label maxRank = 3)
    {
        subspace span{Zero, 0};
        while (span.rank < maxRank)
        {
            const std::array diagonal{moments.xx(), moments.yy(), moments.zz()};
            const auto pivot = direction(
                std::max_element(diagonal.begin(), diagonal.end()) -
                diagonal.begin());
            if (diagonal[pivot] <= floor)
            {
                break;
            }

            vector axis = partial(moments, pivot);
            moments -= axis * axis / diagonal[pivot];
            axis -= span.projector & axis;
            span.projector += axis * axis / magSqr(axis);
            ++span.rank;
        }
        return span;
    }

    subspace complement() const { return {tensor::I - projector, 3 - rank}; }
};

struct meshDirections
{
    //- All but those normal to the empty patches
    subspace solved;

    //- The solved ones that the mesh resolves: all but a wedge's hoop direction
    subspace resolved;
};

} // namespace Foam::taylorGauss
