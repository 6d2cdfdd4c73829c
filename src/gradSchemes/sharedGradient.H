// SPDX-License-Identifier: GPL-3.0-or-later
//
// In one step the convection, the diffusion and the flux may each need the same
// gradient, and a solver asks up to five times for that of the same pressure.
// The last few are kept, so that none is taken twice.

#pragma once

#include "fieldHelpers.H"

#include <functional>
#include <memory>

namespace Foam::taylorGauss
{

//- A field's gradient by an entry of gradSchemes, under the name by which
//  OpenFOAM may cache it. Collective.
template<class Type>
std::shared_ptr<const tmp<volField<gradientOf<Type>>>>
sharedGradient(const volField<Type>& field, ITstream& entry, const word& name);

//- What a function returns for a field, or a copy of what it returned before if
//  the field is a solver's pressure and has not changed. Collective.
template<class Type>
tmp<volField<gradientOf<Type>>> onceForPressure(
    const volField<Type>& field,
    const word& name,
    const std::string& entryText,
    const std::function<tmp<volField<gradientOf<Type>>>()>& compute);

} // namespace Foam::taylorGauss
