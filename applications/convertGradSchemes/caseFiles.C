// SPDX-License-Identifier: GPL-3.0-or-later
//
// Files are handled as bytes through POSIX, which also says why a call failed.

#include "caseFiles.H"

#include "entries.H"

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <stdexcept>

#include <dirent.h>
#include <fcntl.h>
#include <sys/file.h>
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

std::string folderOf(const caseFile& file)
{
    return file.realPath.substr(0, file.realPath.rfind('/') + 1);
}

//- The name is fixed, so that the run after a killed one finds the draft.
std::string draftOf(const caseFile& file)
{
    const std::string folder = folderOf(file);
    return folder + "." + file.realPath.substr(folder.size()) + ".draft";
}

//- Write a file beside the real one, with its permissions
void writeDraft(const caseFile& file, const std::string& text)
{
    const int descriptor = ::open(
        draftOf(file).c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (descriptor < 0)
    {
        fail("write", file.realPath);
    }

    bool good = true;
    struct stat status;
    if (::stat(file.realPath.c_str(), &status) == 0)
    {
        // Only root may give a file away, but its group can often be kept.
        [[maybe_unused]] const bool keptGroup =
            ::fchown(descriptor, status.st_uid, status.st_gid) == 0 ||
            ::fchown(descriptor, static_cast<uid_t>(-1), status.st_gid) == 0;
        good = ::fchmod(descriptor, status.st_mode & 07777) == 0;
    }
    for (std::size_t done = 0; good && done < text.size();)
    {
        const ssize_t count =
            ::write(descriptor, text.data() + done, text.size() - done);
        good = count > 0;
        done += good ? count : 0;
    }
    good = good && ::fsync(descriptor) == 0;
    if (::close(descriptor) != 0 || !good)
    {
        fail("write", file.realPath);
    }
}

//- Put the draft of this text in the file's place
void moveIntoPlace(const caseFile& file, const std::string& text)
{
    const char* path = file.realPath.c_str();
    if (text.empty() ? std::remove(path)
                     : std::rename(draftOf(file).c_str(), path))
    {
        fail("write", file.realPath);
    }
}

void removeDrafts(const std::vector<caseFile*>& files)
{
    for (const caseFile* file : files)
    {
        std::remove(draftOf(*file).c_str());
    }
}

//- Ctrl-C and its like wait while this lives.
class heldSignals
{
    sigset_t before_{};

public:
    heldSignals()
    {
        sigset_t held;
        sigemptyset(&held);
        for (const int number : {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXFSZ})
        {
            sigaddset(&held, number);
        }
        ::sigprocmask(SIG_BLOCK, &held, &before_);
    }

    ~heldSignals() { ::sigprocmask(SIG_SETMASK, &before_, nullptr); }
};

} // namespace

caseFiles::caseFiles(std::string folder) : folder_(std::move(folder))
{
    // The lock lasts as long as the program. Some file systems have none.
    ::flock(::open(pathOf("system").c_str(), O_RDONLY | O_CLOEXEC), LOCK_EX);
}

caseFile& caseFiles::open(const std::string& path)
{
    const std::string real = followLinks(path);
    if (!byRealPath_.count(real))
    {
        const std::string text = readBytes(path);
        caseFile file{real, real, true, false, text, text};
        file.isOutsideCase = !startsWith(real, followLinks(folder_) + "/");

        // The system folder may itself be a link.
        for (const std::string home : {"", "system/"})
        {
            const std::string start = followLinks(pathOf(home)) + "/";
            if (startsWith(real, start))
            {
                file.name = home + real.substr(start.size());
                file.isEditable = true;
            }
        }
        byRealPath_.emplace(real, file);
    }
    return byRealPath_.at(real);
}

caseFile& caseFiles::openOwn(const std::string& name)
{
    const std::string path = pathOf(name);
    if (!mayExist(path) && mayExist(path + ".gz"))
    {
        throw std::runtime_error(
            "Cannot edit " + path + ".gz: unpack it with gunzip first.");
    }
    caseFile& file = open(path);
    if (!file.isEditable)
    {
        file.name = name;
        file.isEditable = true;
    }
    return file;
}

caseFile& caseFiles::openOrCreate(const std::string& name)
{
    if (mayExist(pathOf(name)))
    {
        return openOwn(name);
    }
    const std::string real =
        followLinks(pathOf("system")) + name.substr(name.find('/'));
    return byRealPath_.emplace(real, caseFile{name, real, false, true, "", ""})
        .first->second;
}

std::vector<caseFile*> caseFiles::all()
{
    std::vector<caseFile*> files;
    files.reserve(byRealPath_.size());
    for (auto& named : byRealPath_)
    {
        files.push_back(&named.second);
    }
    return files;
}

caseFiles::texts caseFiles::snapshot() const
{
    texts now;
    for (const auto& named : byRealPath_)
    {
        now[&named.second] = named.second.text;
    }
    return now;
}

void caseFiles::restore(const texts& earlier)
{
    for (caseFile* file : all())
    {
        file->text = earlier.count(file) ? earlier.at(file) : file->found;
    }
}

bool mayExist(const std::string& path)
{
    struct stat status;
    return ::lstat(path.c_str(), &status) == 0 || errno == EACCES;
}

bool isRegularFile(const std::string& path)
{
    struct stat status;
    return ::stat(path.c_str(), &status) == 0 && S_ISREG(status.st_mode);
}

std::set<std::string> namesIn(const std::string& folder)
{
    std::set<std::string> names;
    const owned<DIR> listing(::opendir(folder.c_str()));
    while (const dirent* item = listing ? ::readdir(listing.get()) : nullptr)
    {
        if (item->d_name[0] != '.')
        {
            names.insert(item->d_name);
        }
    }
    return names;
}

bool anyChanges(const std::vector<caseFile*>& files)
{
    return std::any_of(
        files.begin(), files.end(),
        [](const caseFile* file) { return file->changes(); });
}

void checkWritable(const std::vector<caseFile*>& files)
{
    for (const caseFile* file : files)
    {
        const char* path = file->realPath.c_str();
        struct stat status;

        // Root may write to anything, but someone meant to protect such a file.
        errno = EACCES;
        if (file->changes() &&
            (::access(folderOf(*file).c_str(), W_OK) != 0 ||
             (::stat(path, &status) == 0 &&
              (!(status.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) ||
               ::access(path, W_OK) != 0))))
        {
            fail("write", file->realPath);
        }
    }
}

// Every draft is complete before the first is renamed, so a full disk or a
// quota changes nothing.
void writeAllOrNone(const std::vector<caseFile*>& files)
{
    const heldSignals held;
    removeDrafts(files);
    std::vector<const caseFile*> moved;
    try
    {
        for (const caseFile* file : files)
        {
            if (file->changes() && !file->text.empty())
            {
                writeDraft(*file, file->text);
            }
        }
        for (const caseFile* file : files)
        {
            if (file->changes())
            {
                moveIntoPlace(*file, file->text);
                moved.insert(moved.begin(), file);
            }
        }
    }
    catch (const std::runtime_error&)
    {
        removeDrafts(files);
        for (const caseFile* file : moved)
        {
            if (!file->found.empty())
            {
                writeDraft(*file, file->found);
            }
            moveIntoPlace(*file, file->found);
        }
        throw;
    }
}

} // namespace Foam::taylorGauss::convert
