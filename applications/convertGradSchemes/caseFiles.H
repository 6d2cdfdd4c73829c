// SPDX-License-Identifier: GPL-3.0-or-later
//
// Finds and reads the files that a conversion changes, and writes all or none.

#pragma once

#include <string>
#include <vector>

namespace Foam::taylorGauss::convert
{

struct caseFile
{
    //- Within the case, such as system/fluid/fvSchemes
    std::string name;

    //- The case's folder and the name
    std::string path;

    //- The path with its symbolic links followed
    std::string realPath;

    bool isOutsideCase;

    std::string oldText;
    std::string newText;

    bool changes() const { return newText != oldText; }
};

// These throw std::runtime_error, with a message that names the file.

//- The controlDict, then the fvSchemes of each region
std::vector<caseFile> readCaseFiles(const std::string& caseFolder);

//- Check, without writing, that every file can be given its new text
void checkWritable(const std::vector<caseFile>& files);

void writeAllOrNone(const std::vector<caseFile>& files);

} // namespace Foam::taylorGauss::convert
