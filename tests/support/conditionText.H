// SPDX-License-Identifier: GPL-3.0-or-later
//
// Gives a field conditions that are read from text, as a case has them.

#pragma once

#include "testPlatform.H"

namespace Foam::taylorGauss::test
{

template<class Type>
void setCondition(
    volField<Type>& field, const string& entries, const label patchi = 0)
{
    field.boundaryFieldRef().set(
        patchi, fvPatchField<Type>::New(
                    field.mesh().boundary()[patchi], field,
                    dictionary(IStringStream(entries)())));
}

//- A condition by its name alone, with the values of the cells
template<class Type>
void setCopyingCondition(
    volField<Type>& field, const word& type, const label patchi = 0)
{
    auto& patches = field.boundaryFieldRef();
    patches.set(
        patchi,
        fvPatchField<Type>::New(type, field.mesh().boundary()[patchi], field));
    patches[patchi] == patches[patchi].patchInternalField();
}

//- Load the libraries in which OpenFOAM keeps its other conditions. False if
//  one is missing.
inline bool loadConditions()
{
    const std::array names{
        "libturbulenceModels.so", "libcompressibleTurbulenceModels.so",
        "libatmosphericModels.so", "libthermoTools.so"};
    return std::all_of(
        names.begin(), names.end(),
        [](const char* name) { return dlOpen(name, false) != nullptr; });
}

} // namespace Foam::taylorGauss::test
