// SPDX-License-Identifier: GPL-3.0-or-later
//
// What follows a scheme's name in fvSchemes.

#pragma once

#include "entryReader.H"
#include "fieldSamples.H"

namespace Foam::taylorGauss
{

//- The parts of an entry. Each scheme takes some of them.
enum entryPart : unsigned char
{
    exponentPart = 1,
    excludePart = 2,
    boundaryPart = 4,
    pointPart = 8,
    stencilPart = 16
};

struct schemeOptions
{
    scalar exponent = 0;
    placement boundary = placement::automatic;
    bool atIntersection = false;
    stencilKind stencil = stencilKind::faces;
    labelList excludedPatches;

    //- Read the rest of a scheme's tokens, which may hold the given parts
    void read(
        entryReader& entry,
        const word& scheme,
        unsigned parts,
        const polyBoundaryMesh& patches);

    //- Take up a "boundary" option from the tokens of an inner scheme
    void inheritBoundary(const UList<token>& inner);

    //- The parts that decide the weights and the stencil, as in an entry
    std::string spellRule(unsigned parts) const;

    //- The parts that decide the patch roles, likewise
    std::string spellRoles(const polyBoundaryMesh& patches) const;
};

} // namespace Foam::taylorGauss
