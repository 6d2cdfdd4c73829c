// SPDX-License-Identifier: GPL-3.0-or-later
//
// Where thin cells meet a boundary obliquely, the foot lies far outside the
// face. A value placed there turns the gradient across the cells into one along
// them, which crashes solvers at the outlets of wakes.

#pragma once

#include "meshGeometry.H"

namespace Foam::taylorGauss
{

//- Says of each slot whether it is such a face
class farFeet
{
    //- Empty if there is none
    std::vector<bool> isFar_;

public:
    //- None
    farFeet() = default;

    explicit farFeet(const meshGeometry& geometry);

    static const farFeet& of(const meshGeometry& geometry);

    bool operator[](const label slot) const
    {
        return slot < label(isFar_.size()) && isFar_[slot];
    }
};

} // namespace Foam::taylorGauss
