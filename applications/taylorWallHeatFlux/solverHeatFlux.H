// SPDX-License-Identifier: GPL-3.0-or-later
//
// The heat flux that a solver's energy equation has on its walls.

#pragma once

#include "foamCompatibility.H"

namespace Foam::taylorGauss
{

//- From the boundary values of a field, subtract what stock wallHeatFlux lacks
//  of that flux. Collective.
void subtractMissedHeatFlux(volScalarField& field);

} // namespace Foam::taylorGauss
