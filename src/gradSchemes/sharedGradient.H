// SPDX-License-Identifier: GPL-3.0-or-later
//
// In one step the convection, the diffusion and the flux may each need the same
// gradient. The face schemes keep the last few, and take none of them twice.

#pragma once

#include "foamCompatibility.H"

#include <memory>

namespace Foam::taylorGauss
{

//- A field's gradient by an entry of gradSchemes, under the name by which
//  OpenFOAM may cache it. Collective.
template<class Type>
std::shared_ptr<const tmp<volField<gradientOf<Type>>>>
sharedGradient(const volField<Type>& field, ITstream& entry, const word& name);

} // namespace Foam::taylorGauss
