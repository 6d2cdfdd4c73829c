// SPDX-License-Identifier: GPL-3.0-or-later
//
// Where a field's boundary values sit, judged by its conditions.

#pragma once

#include "foamCompatibility.H"
#include "meshGeometry.H"

namespace Foam::taylorGauss
{

enum class valueAt : unsigned char
{
    centre,    //!< The face centre
    foot,      //!< The foot of the normal from the cell centre
    fraction,  //!< From foot to centre, by a fraction that each face has
    mirror,    //!< The cell's image in a symmetry plane
    wedge,     //!< The foot, turned into the hoop direction
    neighbour, //!< The cell across a coupled face
    jump       //!< The same, with a jump added
};

//- The entry's "boundary" option
enum class boundaryOption : unsigned char
{
    automatic,
    centre,
    normal
};

struct patchPlacement
{
    valueAt at;
    bool excluded;

    bool isCoupled() const
    {
        return at == valueAt::neighbour || at == valueAt::jump;
    }

    bool operator==(const patchPlacement& other) const
    {
        return at == other.at && excluded == other.excluded;
    }
};

//- It holds for one field at one call
struct placement
{
    List<patchPlacement> patches;

    //- For each slot. Empty if no patch has fractions.
    List<scalar> fractions;

    //- Collective
    template<class Type>
    placement(
        const volField<Type>& field,
        const meshGeometry& geometry,
        boundaryOption option = boundaryOption::automatic,
        const labelUList& excludedPatches = labelList());

    //- How much of the way from foot to centre a value sits
    scalar fraction(const label patchi, const label slot) const
    {
        const valueAt at = patches[patchi].at;
        return at == valueAt::fraction ? fractions[slot]
                                       : scalar(at == valueAt::centre);
    }
};

} // namespace Foam::taylorGauss
