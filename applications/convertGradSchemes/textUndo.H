// SPDX-License-Identifier: GPL-3.0-or-later
//
// Takes a conversion's edits out of a text that has been edited since.

#pragma once

#include "statements.H"

#include <optional>

namespace Foam::taylorGauss::convert
{

struct statementEdit
{
    //- A statement that was added has none.
    std::optional<statement> original;

    statement converted;
};

//- The statements that a conversion has changed or added. It removes none.
std::vector<statementEdit>
editsBetween(const std::string& original, const std::string& converted);

//- Take back each such edit whose statement still has our text. With
//  onlyMacros, it is only those that changed an entry at the top of the file.
void takeBackEdits(
    std::string& text,
    const std::string& original,
    const std::string& converted,
    bool onlyMacros = false);

} // namespace Foam::taylorGauss::convert
