// SPDX-License-Identifier: GPL-3.0-or-later
//
// This is forkBoundary.H for openfoam.org.

#ifndef OPENFOAM

#include "forkBoundary.H"

#include <mappedPatchBase.H>

namespace Foam::taylorGauss
{

template<class Type>
Field<Type> interfaceJump(const fvPatchField<Type>&)
{
    return {};
}

const polyPatch* partnerOf(const mappedPatchBase& map, const fvPatch&)
{
    return map.haveNbr() ? &map.nbrPolyPatch() : nullptr;
}

template<class Item>
Field<Item> fromPartner(const mappedPatchBase& map, const Field<Item>& values)
{
    return Field<Item>(map.fromNeighbour(values));
}

scalarField
heatCapacity(const fvPatchScalarField& energy, const fvPatchScalarField&)
{
    // The enthalpies are named h and ha, the internal energies e and ea
    const word& name = energy.internalField().name();
    return energy.db()
        .lookupObject<volScalarField>(IOobject::groupName(
            word(name[0] == 'h' ? "Cp" : "Cv"), energy.internalField().group()))
        .boundaryField()[energy.patch().index()];
}

bool extrapolatesProfile(const fvPatchVectorField&)
{
    return false;
}

INSTANTIATE_ALL(interfaceJump);
INSTANTIATE_ALL(fromPartner);

} // namespace Foam::taylorGauss

#endif
