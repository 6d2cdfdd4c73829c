// SPDX-License-Identifier: GPL-3.0-or-later
//
// What the rules need to know of the solvers of both forks, from their sources.

#pragma once

#include <string>

namespace Foam::taylorGauss::convert
{

//- What a solver interpolates to get the flux in its pressure equation
enum class fluxKind : char
{
    HbyA,          //!< With the density or a phase, or it has no such equation
    relativeHbyA,  //!< The same, but its velocity is Urel
    velocity,      //!< flux(U)
    faceVelocity,  //!< interpolate(U), and that of the last iteration
    phaseVelocity, //!< flux(U.<phase>)
    unnamed,       //!< A sum, whose name changes with the case's models
    unknown
};

fluxKind fluxKindOf(const std::string& solver);

} // namespace Foam::taylorGauss::convert
