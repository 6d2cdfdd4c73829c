// SPDX-License-Identifier: GPL-3.0-or-later
//
// Some stock function objects take a wall's flux from the condition alone, and
// so do not see what a face scheme adds to it.

#pragma once

#include "fieldGradient.H"

namespace Foam::taylorGauss
{

//- Warn, once for each type, of those in the run that miss this correction of
//  a scalar's or a vector's snGrad. Collective.
template<class Type>
void warnOfMissedCorrections(
    const volField<Type>& field,
    const fieldGradient<Type>& gradient,
    const surfaceField<Type>& correction);

} // namespace Foam::taylorGauss
