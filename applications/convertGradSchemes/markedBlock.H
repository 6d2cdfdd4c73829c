// SPDX-License-Identifier: GPL-3.0-or-later
//
// The block of entries that is appended to a file, and found again to undo it.

#pragma once

#include <string>

namespace Foam::taylorGauss::convert
{

struct splitText
{
    //- The file without our blocks. One that the user has edited is theirs.
    std::string usersText;

    //- The line at which such an edited block starts, or 0
    long editedLine = 0;

    //- Whether one of our blocks came from -accurate
    bool wasAccurate = false;
};

splitText splitOffBlocks(const std::string& text);

//- The text with a block of these entries after it, in its own line endings
std::string
withBlock(const std::string& text, const std::string& entries, bool accurate);

} // namespace Foam::taylorGauss::convert
