// SPDX-License-Identifier: GPL-3.0-or-later
//
// Holds the files of a case in memory while they are edited, and writes them.

#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

namespace Foam::taylorGauss::convert
{

// The functions here throw std::runtime_error, and name the file.

struct caseFile
{
    //- Within the case, such as system/fluid/fvSchemes, or else its real path
    std::string name;

    //- The path with its symbolic links followed
    std::string realPath;

    bool isOutsideCase = false;

    //- It is in the case, or the case's controlDict or fvSchemes links to it.
    bool isEditable = false;

    //- What is on the disk, and what is to be. Empty means no file.
    std::string found;
    std::string text;

    bool changes() const { return text != found; }
};

class caseFiles
{
    std::string folder_;
    std::map<std::string, caseFile> byRealPath_;

public:
    //- The text of each file at one moment. One that it lacks is as found.
    using texts = std::map<const caseFile*, std::string>;

    //- This waits for any other conversion of the case to end.
    explicit caseFiles(std::string folder);

    std::string pathOf(const std::string& name) const
    {
        return folder_ + "/" + name;
    }

    //- Read the file at this path, unless that has been done
    caseFile& open(const std::string& path);

    //- The same for a file of the case's own, which may be a link out of it
    caseFile& openOwn(const std::string& name);

    //- The same for a file in system/ that need not exist yet
    caseFile& openOrCreate(const std::string& name);

    std::vector<caseFile*> all();

    texts snapshot() const;

    void restore(const texts& earlier);
};

//- A broken link counts, and so does a path that we may not look into.
bool mayExist(const std::string& path);

bool isRegularFile(const std::string& path);

//- Without the hidden ones. It is empty if there is no such folder.
std::set<std::string> namesIn(const std::string& folder);

bool anyChanges(const std::vector<caseFile*>& files);

//- Check, without writing, that every file can be given its new text
void checkWritable(const std::vector<caseFile*>& files);

//- Replace the files that change, in this order. After a failure they are all
//  as they were, and after a kill each one is old or new.
void writeAllOrNone(const std::vector<caseFile*>& files);

} // namespace Foam::taylorGauss::convert
