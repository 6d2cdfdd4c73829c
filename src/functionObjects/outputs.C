// SPDX-License-Identifier: GPL-3.0-or-later

#include "outputs.H"

#include "Time.H"
#include "fileOperation.H"
#include "functionObjectPlatform.H"

#include <cerrno>
#include <filesystem>
#include <fstream>

namespace Foam::taylorGauss
{

namespace
{

//- The solver or a stock function object has a field to write under this name.
//  A gradient that the solver caches is never written.
bool isWrittenByOthers(const fvMesh& mesh, const word& name)
{
    if (!mesh.foundObject<regIOobject>(name))
    {
        return false;
    }
    const auto& other = mesh.lookupObject<regIOobject>(name);
    return other.writeOpt() == IOobject::AUTO_WRITE ||
           (other.ownedByRegistry() && !isCached(mesh, name));
}

void refuseUnless(const bool isWritten, const std::string& what)
{
    if (!onAllRanks(isWritten))
    {
        refuse(
            "Cannot write " + what +
            ". Check the folder's permissions, and the free space.");
    }
}

} // namespace

outputNames::~outputNames()
{
    for (auto i = claimed_.begin(); i != claimed_.end();)
    {
        i = i->second.first == this ? claimed_.erase(i) : std::next(i);
    }
}

word outputNames::claim(
    const std::string& place,
    const word& wanted,
    const std::string& content,
    const bool isTaken) const
{
    // No name that is wanted has an @, so a clash never displaces a third name
    for (int number = isTaken ? 2 : 1;; ++number)
    {
        const std::string name =
            wanted + (number == 1 ? "" : '@' + std::to_string(number));
        const holder ours(this, content);
        if (claimed_.try_emplace({mesh_.name(), place, name}, ours)
                .first->second == ours)
        {
            return word(name, false);
        }
    }
}

word outputNames::ofField(const word& wanted, const std::string& content) const
{
    return claim(
        "time", wanted, content, onAnyRank(isWrittenByOthers(mesh_, wanted)));
}

word outputNames::ofFolder(const word& wanted) const
{
    return claim("postProcessing", wanted, "", false);
}

void writeOrRefuse(const regIOobject& field)
{
    bool isWritten = false;
    const auto write = [&]
    {
        // OpenFOAM does not check the write that empties a file's buffer as it
        // closes. Only errno tells of that one.
        errno = 0;
        isWritten = field.write() && errno != ENOSPC && errno != EDQUOT &&
                    errno != EFBIG && errno != EIO;
    };

    // The other handlers communicate as they write, and would hang.
    errorIn(write, !UPstream::parRun() || fileHandler().type() == "uncollated");
    refuseUnless(isWritten, field.name() + " at time " + field.instance());
}

void writeOrRefuse(const fileName& path, const std::string& text)
{
    bool isWritten = true;
    if (UPstream::master())
    {
        // Without the folder, the stream fails in its turn
        std::error_code ignored;
        std::filesystem::create_directories(path.path().c_str(), ignored);
        std::ofstream file(path);
        isWritten = bool((file << text).flush());
    }
    refuseUnless(isWritten, path);
}

} // namespace Foam::taylorGauss
