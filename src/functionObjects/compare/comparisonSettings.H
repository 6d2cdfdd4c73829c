// SPDX-License-Identifier: GPL-3.0-or-later
//
// What the user asked compareGradSchemes for.

#pragma once

#include "formula.H"
#include "fvMesh.H"
#include "problems.H"
#include "schemeFacts.H"

#include <map>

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

    //- For some of the fields, the one that takes the reference scheme's place
    std::map<std::string, string> exactGradients;

    bool writeFields = false;

    comparisonSettings() = default;
    comparisonSettings(const dictionary& dict, const fvMesh& mesh);

    //- The schemes to compare, which follow the case's fvSchemes by default
    std::vector<schemeFacts> rows(const fvMesh& mesh) const;
};

} // namespace Foam::taylorGauss
