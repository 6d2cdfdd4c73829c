// SPDX-License-Identifier: GPL-3.0-or-later
//
// What follows a scheme's name in fvSchemes.

#pragma once

#include "entryReader.H"
#include "schemeTable.H"
#include "stencil.H"

namespace Foam::taylorGauss
{

struct schemeOptions : placementOptions
{
    word name;
    schemeDefinition definition;

    scalar exponent = 0;

    bool atIntersection = false;
    stencilKind stencil = stencilKind::faces;

    //- The defaults of a scheme
    schemeOptions(const word& scheme, const schemeDefinition& meaning);

    //- From a stream that has just given the name of a scheme in the table
    static schemeOptions read(Istream& entry, const fvMesh& mesh);

    //- Read the rest of the scheme's tokens
    void read(entryReader& entry, const fvMesh& mesh);

    //- Take up a "boundary" option from the tokens of another scheme
    void inheritBoundary(const UList<token>& tokens);

    //- The name, and the options that decide the weights, as in an entry
    std::string ruleText() const;

    //- The options that decide the placement, likewise
    std::string placementText(const fvMesh& mesh) const;
};

} // namespace Foam::taylorGauss
