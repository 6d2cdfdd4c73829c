// SPDX-License-Identifier: GPL-3.0-or-later
//
// Finds the block of overriding entries that release 1.1.0 appended to a file.

#pragma once

#include <optional>
#include <string>

namespace Foam::taylorGauss::convert
{

struct editedBlock
{
    long line;

    //- From mark to mark. It is empty if the second mark is gone.
    std::string text;

    //- The file with only the user's comments left of the block
    std::string remainder;
};

//- Take out the blocks that are as they were written, but for their indents
std::string withoutIntactBlocks(const std::string& text);

//- The first block of a text that has no intact ones
std::optional<editedBlock> editedBlockIn(const std::string& text);

bool hasAccurateBlock(const std::string& text);

} // namespace Foam::taylorGauss::convert
