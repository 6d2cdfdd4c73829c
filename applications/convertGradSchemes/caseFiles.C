// SPDX-License-Identifier: GPL-3.0-or-later
//
// Files are handled as bytes through POSIX, which also says why a call failed.

#include "caseFiles.H"

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <map>
#include <memory>
#include <set>
#include <stdexcept>

#include <dirent.h>
#include <sys/stat.h>
#include <unistd.h>

namespace Foam::taylorGauss::convert
{

namespace
{

struct closer
{
    void operator()(std::FILE* file) const { std::fclose(file); }
    void operator()(DIR* folder) const { ::closedir(folder); }
    void operator()(char* text) const { std::free(text); }
};

template<class Resource>
using owned = std::unique_ptr<Resource, closer>;

//- Report the system call that has just failed
[[noreturn]] void fail(const char* verb, const std::string& path)
{
    const std::string cause = std::strerror(errno);
    throw std::runtime_error(
        std::string("Cannot ") + verb + " " + path + ": " + cause + ".");
}

// A broken link counts, and so does a folder that we may not look into:
// skipping either would leave a region unconverted without a word
bool mayExist(const std::string& path)
{
    struct stat status;
    return ::lstat(path.c_str(), &status) == 0 || errno == EACCES;
}

std::string followLinks(const std::string& path)
{
    const owned<char> real(::realpath(path.c_str(), nullptr));
    if (!real)
    {
        fail("read", path);
    }
    return real.get();
}

std::string readBytes(const std::string& path)
{
    const owned<std::FILE> file(std::fopen(path.c_str(), "rb"));
    if (!file)
    {
        fail("read", path);
    }

    std::string text;
    for (int c = std::fgetc(file.get()); c != EOF; c = std::fgetc(file.get()))
    {
        text += static_cast<char>(c);
    }
    if (std::ferror(file.get()))
    {
        fail("read", path);
    }
    return text;
}

caseFile readFile(const std::string& caseFolder, const std::string& name)
{
    const std::string path = caseFolder + "/" + name;
    if (!mayExist(path) && mayExist(path + ".gz"))
    {
        throw std::runtime_error(
            "Cannot edit " + path + ".gz: unpack it with gunzip first.");
    }

    const std::string text = readBytes(path);
    const std::string real = followLinks(path);
    const bool isOutside = real.rfind(followLinks(caseFolder) + "/", 0) != 0;
    return {name, path, real, isOutside, text, text};
}

std::set<std::string> namesIn(const std::string& path)
{
    const owned<DIR> folder(::opendir(path.c_str()));
    if (!folder)
    {
        fail("read", path);
    }

    std::set<std::string> names;
    while (const dirent* item = ::readdir(folder.get()))
    {
        if (item->d_name[0] != '.')
        {
            names.insert(item->d_name);
        }
    }
    return names;
}

//- Write a file beside the real one, with its permissions, and give its path
std::string writeDraft(const caseFile& file, const std::string& text)
{
    struct stat status;
    std::string draft = file.realPath + ".XXXXXX";
    const int descriptor = ::stat(file.realPath.c_str(), &status) == 0
                               ? ::mkstemp(draft.data())
                               : -1;
    if (descriptor < 0)
    {
        fail("write", file.path);
    }

    // Only root may give a file away, but its group can often be kept
    [[maybe_unused]] const bool keptGroup =
        ::fchown(descriptor, status.st_uid, status.st_gid) == 0 ||
        ::fchown(descriptor, static_cast<uid_t>(-1), status.st_gid) == 0;

    bool good = ::fchmod(descriptor, status.st_mode & 07777) == 0;
    for (std::size_t done = 0; good && done < text.size();)
    {
        const ssize_t count =
            ::write(descriptor, text.data() + done, text.size() - done);
        good = count > 0;
        done += good ? count : 0;
    }
    if (::close(descriptor) != 0 || !good)
    {
        const int cause = errno;
        std::remove(draft.c_str());
        errno = cause;
        fail("write", file.path);
    }
    return draft;
}

void moveIntoPlace(const std::string& draft, const caseFile& file)
{
    if (std::rename(draft.c_str(), file.realPath.c_str()) != 0)
    {
        fail("write", file.path);
    }
}

} // namespace

std::vector<caseFile> readCaseFiles(const std::string& caseFolder)
{
    std::vector<caseFile> files{readFile(caseFolder, "system/controlDict")};

    const auto addIfPresent = [&](const std::string& name)
    {
        const std::string path = caseFolder + "/" + name;
        if (mayExist(path) || mayExist(path + ".gz"))
        {
            files.push_back(readFile(caseFolder, name));
        }
    };
    addIfPresent("system/fvSchemes");
    for (const std::string& region : namesIn(caseFolder + "/system"))
    {
        addIfPresent("system/" + region + "/fvSchemes");
    }

    if (files.size() == 1)
    {
        throw std::runtime_error(
            "There is no fvSchemes in " + caseFolder +
            "/system, or in a region's folder there.");
    }
    return files;
}

void checkWritable(const std::vector<caseFile>& files)
{
    std::map<std::string, const caseFile*> byRealPath;
    for (const caseFile& file : files)
    {
        const caseFile& first =
            *byRealPath.emplace(file.realPath, &file).first->second;
        if (first.newText != file.newText)
        {
            throw std::runtime_error(
                first.path + " and " + file.path +
                " are one file, but what it includes differs between them. "
                "Replace the link with a copy.");
        }
        if (!file.changes())
        {
            continue;
        }

        const char* real = file.realPath.c_str();
        const std::string folder(real, file.realPath.rfind('/') + 1);
        struct stat status;
        if (::stat(real, &status) != 0 || ::access(real, W_OK) != 0 ||
            ::access(folder.c_str(), W_OK) != 0)
        {
            fail("write", file.path);
        }

        // Root may write to anything, but someone meant to protect this
        if (!(status.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)))
        {
            errno = EACCES;
            fail("write", file.path);
        }
    }
}

// Every draft is complete before the first is renamed, so a full disk or a
// quota changes nothing, and no file is ever half written
void writeAllOrNone(const std::vector<caseFile>& files)
{
    std::vector<std::pair<std::string, const caseFile*>> drafts;
    std::size_t moved = 0;
    try
    {
        for (const caseFile& file : files)
        {
            if (file.changes())
            {
                drafts.emplace_back(writeDraft(file, file.newText), &file);
            }
        }
        for (; moved < drafts.size(); ++moved)
        {
            moveIntoPlace(drafts[moved].first, *drafts[moved].second);
        }
    }
    catch (const std::runtime_error&)
    {
        for (std::size_t i = moved; i < drafts.size(); ++i)
        {
            std::remove(drafts[i].first.c_str());
        }
        for (std::size_t i = 0; i < moved; ++i)
        {
            const caseFile& file = *drafts[i].second;
            moveIntoPlace(writeDraft(file, file.oldText), file);
        }
        throw;
    }
}

} // namespace Foam::taylorGauss::convert
