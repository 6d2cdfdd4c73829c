// SPDX-License-Identifier: GPL-3.0-or-later
//
// Where the values of a field's patches sit, judged by their conditions.

#pragma once

#include "foamCompatibility.H"

namespace Foam::taylorGauss
{

enum class location : unsigned char
{
    centre,  //!< At the face centre
    foot,    //!< At the foot of the normal from the cell centre
    between, //!< From foot to centre, by the condition's value fraction
    mirror,  //!< At the cell's image in a symmetry plane
    wedge,   //!< At the foot, turned into the hoop direction
    across,  //!< In the cell across a coupled face
    jumped   //!< The same, with a jump added
};

//- The entry's "boundary" option
enum class placement : unsigned char
{
    automatic,
    centre,
    normal
};

struct patchRole
{
    location where;
    bool excluded;

    bool isCoupled() const
    {
        return where == location::across || where == location::jumped;
    }

    bool operator==(const patchRole& other) const
    {
        return where == other.where && excluded == other.excluded;
    }
};

template<class Type>
List<patchRole> rolesOf(
    const volField<Type>& field,
    placement boundary,
    const labelUList& excludedPatches);

//- The value fraction of a condition whose location is "between"
template<class Type>
const scalarField& valueFractionOf(const fvPatchField<Type>& condition);

} // namespace Foam::taylorGauss
