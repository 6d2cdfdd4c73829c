// SPDX-License-Identifier: GPL-3.0-or-later
//
// What the rules need to know of a region, from files other than fvSchemes.

#pragma once

#include <string>

namespace Foam::taylorGauss::convert
{

struct regionFacts
{
    //- The program, or openfoam.org's module. Empty if the case names none.
    std::string solver;

    //- It is a solid whose elastic constants are not uniform.
    bool hasVaryingStiffness = false;

    //- The field that gravity acts on, if it is a buoyant fluid of one phase
    std::string buoyantDensity;

    //- Its solver may carry species or phase fractions.
    bool mayHaveMixture = true;

    //- Why exactDistance would give a wrong wall distance, or nothing
    std::string againstExactDistance;
};

//- For the region whose schemes have this name, such as system/air/fvSchemes.
//  The folder ends in a slash.
regionFacts factsOf(const std::string& caseFolder, const std::string& name);

} // namespace Foam::taylorGauss::convert
