// SPDX-License-Identifier: GPL-3.0-or-later
//
// The arguments that follow the name of one of our gradient schemes.

#pragma once

#include "entryReader.H"

namespace Foam::taylorGauss
{

//- The entry's "boundary" option
enum class boundaryOption : unsigned char
{
    automatic,
    centre,
    normal
};

//- What an entry asks of the placement
struct placementOptions
{
    boundaryOption boundary = boundaryOption::automatic;
    labelList excludedPatches;

    //- A quadratic tells a value from a normal derivative even where the foot
    //  is the face centre. To other schemes, all conditions there are alike.
    bool needsDerivatives = false;

    //- True if a cell takes a value with a far foot at the face centre,
    //  whatever its condition
    bool centresFarFeet = false;
};

//- That of a whole entry, whatever limiters and Gauss sums it has
placementOptions placementIn(ITstream& entry, const fvMesh& mesh);

struct entryOptions : placementOptions
{
    word name;

    //- The arguments that the scheme takes, as the bits of entryPart
    unsigned parts;

    scalar exponent;
    bool atIntersection = false;
    bool hasPointStencil = false;

    entryOptions(const word& scheme, unsigned accepted, scalar defaultExponent);

    //- Read the rest of the scheme's tokens.
    void read(entryReader& entry, const fvMesh& mesh);

    //- Take up a "boundary" option from the tokens of another scheme.
    void inheritBoundary(const UList<token>& tokens);

    //- The name, and the options that decide the weights, as in an entry
    std::string weightsText() const;

    //- The options that decide the placement, likewise
    std::string placementText(const fvMesh& mesh) const;
};

} // namespace Foam::taylorGauss
