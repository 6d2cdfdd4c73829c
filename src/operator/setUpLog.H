// SPDX-License-Identifier: GPL-3.0-or-later
//
// The one line that the log shows for each scheme in use.

#pragma once

#include "assembledOperator.H"

namespace Foam::taylorGauss
{

//- Report an entry the first time that it is set up on a mesh, and again when
//  a changed mesh makes more cells fall back than ever before. Collective.
void logSetUp(const operatorRows& op);

//- Report, once, an entry that solves no cells itself
void logSelection(const fvMesh& mesh, const std::string& entry);

} // namespace Foam::taylorGauss
