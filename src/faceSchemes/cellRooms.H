// SPDX-License-Identifier: GPL-3.0-or-later
//
// How far a face value may be from that of its upwind cell, if convection is to
// make no new maximum or minimum.

#pragma once

#include "fieldHelpers.H"

namespace Foam::taylorGauss
{

struct cellRooms
{
    //- The most that a scalar may rise and fall. For any other type the two are
    //  the same, and bound the magnitude of the change.
    volScalarField rise;
    volScalarField fall;

    //- From the range of the values round each cell's points. Collective.
    template<class Type>
    explicit cellRooms(const volField<Type>& field);

    //- Lift the bounds of the cells that are not marked, and pass all bounds
    //  across the coupled patches. Collective.
    void keepOnly(const boolList& isBounded);
};

//- The largest part of a change, up to 1, that fits in a cell's room
template<class Type>
scalar partThatFits(const Type& change, const scalar rise, const scalar fall)
{
    const scalar room = component(change, 0) > 0 ? rise : fall;
    return mag(change) <= room ? 1 : room / (mag(change) + VSMALL);
}

} // namespace Foam::taylorGauss
