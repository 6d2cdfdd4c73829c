// SPDX-License-Identifier: GPL-3.0-or-later
//
// A test field that the user writes in OpenFOAM's expression syntax.

#pragma once

#include "fvMesh.H"

#include <functional>
#include <vector>

namespace Foam::taylorGauss
{

struct formula
{
    word name;
    std::string value;
    std::string gradient;

    //- It satisfies the cyclic and symmetry patches, so no cell is left out
    bool allCells;
};

//- Those of the entry "formulas", with their macros expanded
std::vector<formula> readFormulas(const dictionary& dict);

struct formulaValues
{
    scalarField inCells;
    vectorField gradient;

    //- At the centres of the faces. Collective.
    std::function<scalarField(const fvPatch&)> onPatch;
};

//- Collective
formulaValues evaluate(const formula& given, const fvMesh& mesh);

} // namespace Foam::taylorGauss
