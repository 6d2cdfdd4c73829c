// SPDX-License-Identifier: GPL-3.0-or-later
//
// OpenFOAM's field expressions. openfoam.org has none, so there each one fails.

#pragma once

#include "fieldHelpers.H"

namespace Foam::taylorGauss
{

struct expressionResult
{
    //- OpenFOAM's message, or empty
    std::string failure;

    //- Neither is set for a result of another type, or one on points
    std::optional<scalarField> scalars;
    std::optional<vectorField> vectors;
};

//- An entry of a dictionary, with its macros expanded
std::string readExpression(const dictionary& dict, const word& key);

//- In the cells. Collective.
expressionResult
evaluateExpression(const fvMesh& mesh, const std::string& text);

//- At the centres of the faces. Collective.
expressionResult
evaluateExpression(const fvPatch& patch, const std::string& text);

} // namespace Foam::taylorGauss
