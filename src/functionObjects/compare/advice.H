// SPDX-License-Identifier: GPL-3.0-or-later
//
// Tells the user what to do about the case's gradient schemes.

#pragma once

#include "comparison.H"

namespace Foam::taylorGauss
{

//- From the errors of the field "linear". It measures the schemes that those
//  lack, such as the case's without their limiters. Collective.
std::string adviceFor(
    const fvMesh& mesh,
    const std::vector<schemeFacts>& caseSchemes,
    const fieldResults& linear);

} // namespace Foam::taylorGauss
