// SPDX-License-Identifier: GPL-3.0-or-later
//
// What the text of a gradient entry says about the scheme.

#pragma once

#include "fvMesh.H"

#include <vector>

namespace Foam::taylorGauss
{

struct schemeFacts
{
    //- As it was written
    string text;

    //- The same for all ways to write the scheme
    string spelling;

    //- Without the limiters round it
    string unlimited;

    //- The member of the family that finds its gradient, or empty
    string member;

    bool isOurs = false;

    //- convertGradSchemes would replace it
    bool isStock = false;

    //- It is not known to diverge or to mislead in solvers
    bool isForSolvers = true;
};

//- An entry that cannot be read has its text for a spelling
schemeFacts factsOf(const string& scheme, const fvMesh& mesh);

//- The entries of the case's gradSchemes other than "none", one for each scheme
std::vector<schemeFacts> schemesOfCase(const fvMesh& mesh);

//- Null if none of them is that scheme
const schemeFacts*
findSame(const std::vector<schemeFacts>& schemes, const schemeFacts& wanted);

} // namespace Foam::taylorGauss
