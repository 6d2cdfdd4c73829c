// SPDX-License-Identifier: GPL-3.0-or-later
//
// A controlDict or an fvSchemes, together with the files that it includes.

#pragma once

#include "caseFiles.H"
#include "statements.H"

#include <optional>

namespace Foam::taylorGauss::convert
{

//- A statement whose scope and condition take in those of its #include
struct placedStatement : statement
{
    caseFile* file;
};

//- All that it gives comes from the texts in memory, as they are at the call.
class caseDictionary
{
    mutable std::string lastText_;
    mutable settings lastRead_;

public:
    caseFiles& files;

    //- Such as system/fluid/fvSchemes
    const std::string name;

    caseFile& file;

    caseDictionary(caseFiles& allFiles, const std::string& ownName)
        : files(allFiles),
          name(ownName),
          file(files.openOwn(name))
    {
    }

    bool isControlDict() const { return name == "system/controlDict"; }

    //- In the order in which OpenFOAM meets them
    std::vector<placedStatement> statements() const;

    //- Its own file, and those that it takes statements from
    std::set<caseFile*> sources() const;

    //- What OpenFOAM finds in force. It throws std::runtime_error on failure.
    settings read() const;

    std::optional<settings> readIfPossible() const;

    //- The same from the disk, so that a message has the right file and line.
    //  Call it before any text is edited.
    settings readFromDisk() const;
};

} // namespace Foam::taylorGauss::convert
