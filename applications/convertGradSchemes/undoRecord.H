// SPDX-License-Identifier: GPL-3.0-or-later
//
// The file in which a conversion keeps what -undo needs.

#pragma once

#include "rules.H"

namespace Foam::taylorGauss::convert
{

inline const std::string recordName = "system/convertGradSchemes.undo";

//- An entry's old and new text are those in the first two texts.
struct recordedFile
{
    std::string name;
    std::string original;
    std::string converted;

    //- What was on the disk, where a kill may have left it
    std::string found;
};

//- A converted entry that the user has changed since
struct replacedEntry
{
    std::string dictionaryName;
    entryName name;

    //- What it was before the conversion
    std::string stock;
};

struct undoRecord
{
    depth mode = depth::library;

    //- The originals hold edits of the schemes, made after a conversion.
    bool wasEdited = false;

    std::vector<recordedFile> files;
    std::vector<replacedEntry> replaced;
};

std::string textOf(const undoRecord& record);

//- No text is an empty record. It throws std::runtime_error if that is damaged.
undoRecord recordIn(const std::string& text);

} // namespace Foam::taylorGauss::convert
