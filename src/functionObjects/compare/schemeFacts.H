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
    //- The entry as it was written
    string text;

    //- A text that is the same for all ways to write the scheme
    string spelling;

    //- That spelling without the limiters round the scheme
    string unlimited;

    //- The member of the family that finds its gradient, or empty
    string member;

    bool isOurs = false;

    //- True for OpenFOAM's own schemes, which convertGradSchemes replaces
    bool isStock = false;

    //- False if the scheme is known to diverge or to mislead in solvers
    bool isForSolvers = true;
};

//- An entry that cannot be read has its text for a spelling
schemeFacts factsOf(const string& scheme, const fvMesh& mesh);

//- The entries of the case's gradSchemes other than "none", one for each scheme
std::vector<schemeFacts> schemesOfCase(const fvMesh& mesh);

//- The one of some schemes that has the spelling wanted, or null
const schemeFacts*
findSame(const std::vector<schemeFacts>& schemes, const schemeFacts& wanted);

} // namespace Foam::taylorGauss
