// SPDX-License-Identifier: GPL-3.0-or-later
//
// The schemes that an operator can be made from, by name.

#pragma once

#include "rowRule.H"
#include "word.H"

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

//- What sets one member of the family apart
struct schemeDefinition
{
    weighing weigh;
    scalar defaultExponent;

    //- What its entry takes
    unsigned parts = exponentPart | excludePart | boundaryPart;

    //- The weights under "point intersection"
    weighing weighAtIntersection{};

    bool isQuadratic = false;

    //- With the rules of robustTaylorGauss for cells that the weights do not
    //  suit
    bool isRobust = false;
};

//- A scheme with the usual options, from a struct like taylorGaussWeights
template<class Weights>
schemeDefinition weighedBy()
{
    return {weighingBy<Weights>, Weights::defaultExponent};
}

//- While one lives, the table has a scheme under its name. A name that is taken
//  is a fatal error.
class schemeTableEntry
{
    const word name_;

public:
    schemeTableEntry(const word& name, const schemeDefinition& definition);
    schemeTableEntry(const schemeTableEntry&) = delete;
    void operator=(const schemeTableEntry&) = delete;
    ~schemeTableEntry();
};

//- Null if there is none
const schemeDefinition* findScheme(const std::string& name);

//- For messages
std::string schemeNames();

} // namespace Foam::taylorGauss
