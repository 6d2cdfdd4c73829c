// SPDX-License-Identifier: GPL-3.0-or-later
//
// Conditions such as the coupled temperature mix the values of two cells that
// face each other across mapped patches. The result sits between their feet.

#pragma once

#include "forkBoundary.H"

namespace Foam::taylorGauss
{

//- One side of such a wall. The functions need a partner, and are collective.
struct mappedWall
{
    const fvPatch& patch;
    const mappedPatchBase* map;

    //- The other side. Null if there is none, or if its region is not loaded.
    const polyPatch* partner;

    template<class Type>
    explicit mappedWall(const fvPatchField<Type>& condition);

    //- Where the faces of the two sides do not match, they lie a little apart
    struct gaps
    {
        //- The sum of each face's mapping weights
        scalarField coverage;

        //- From each face's centre to that of the faces across
        vectorField apart;

        //- False where that way is longer than the faces. It is then an offset
        //  of the whole patch, which the values know nothing of.
        List<bool> counts;
    };

    gaps findGaps() const;

    //- From each face's centre to the foot of the cell across it
    vectorField toFeetAcross() const;
};

//- The condition on the other side of a wall. Null if there is none.
template<class Type>
const fvPatchField<Type>* conditionAcross(const fvPatchField<Type>& condition);

//- How far each value lies from its own cell's towards that of the cell across,
//  once it has settled. Collective.
template<class Type>
scalarField fractionsBetweenCells(const fvPatchField<Type>& condition);

} // namespace Foam::taylorGauss
