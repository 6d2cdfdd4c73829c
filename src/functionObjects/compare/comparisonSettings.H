// SPDX-License-Identifier: GPL-3.0-or-later
//
// What the user asked compareGradSchemes for.

#pragma once

#include "formula.H"
#include "fvMesh.H"
#include "problems.H"

namespace Foam::taylorGauss
{

struct comparisonSettings
{
    //- Empty for the default rows
    DynamicList<string> schemes;

    DynamicList<string> testFields;
    std::vector<formula> formulas;
    DynamicList<string> fields;
    string reference;
    bool writeFields = false;

    comparisonSettings() = default;
    comparisonSettings(const dictionary& dict, const fvMesh& mesh);

    //- The schemes to compare, which follow the case's fvSchemes by default
    DynamicList<string> rows(const fvMesh& mesh) const;
};

//- The distinct entries of the case's gradSchemes, other than "none"
DynamicList<string> schemesOfCase(const fvMesh& mesh);

} // namespace Foam::taylorGauss
