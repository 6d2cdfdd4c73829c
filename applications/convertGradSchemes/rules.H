// SPDX-License-Identifier: GPL-3.0-or-later
//
// What each entry of fvSchemes becomes. The rules know nothing of files.

#pragma once

#include "entries.H"

namespace Foam::taylorGauss::convert
{

//- An entry that a rule has left alone, and why
struct keptEntry
{
    std::string sectionName;
    textEntry entry;
    std::string reason;
};

using keptEntries = std::vector<keptEntry>;

//- Put robustTaylorGauss in place of each stock scheme in gradSchemes, and
//  fastLimited in place of a cellLimited round it
void convertGradients(settings& schemes, keptEntries& kept);

// The rest is for -accurate, and comes after convertGradients. That leaves no
// Gauss gradient, which could call itself through taylorLinear.

//- Bring in taylorCorrected and taylorLinear, and a default gradient for them
void convertFaceSchemes(settings& schemes, keptEntries& kept);

//- Make the pressure's gradient conservativeTaylorGauss, inside its limiters
void convertPressureGradients(settings& schemes, keptEntries& kept);

} // namespace Foam::taylorGauss::convert
