// SPDX-License-Identifier: GPL-3.0-or-later
//
// A Gauss sum over values that an inner gradient has moved to the face centres.

#pragma once

#include "faceCorrections.H"
#include "placement.H"

namespace Foam::taylorGauss
{

struct gaussSumOptions
{
    const placementOptions& placing;
    linePoint interpolateAt;

    //- Leave a value as it is where its foot is far: see farFeet.H
    bool centresFarFeet;
};

//- The inner gradient may be null, and has the name of the result. Collective.
template<class Type>
tmp<volField<gradientOf<Type>>> gaussSum(
    const volField<Type>& field,
    const tmp<volField<gradientOf<Type>>>& inner,
    const gaussSumOptions& options,
    const word& name);

} // namespace Foam::taylorGauss
