// SPDX-License-Identifier: GPL-3.0-or-later
//
// Turns OpenFOAM's dictionaries into text entries, and its errors into ours.

#include "dictionaryReader.H"

#include "IOstreams.H"
#include "IStringStream.H"
#include "OStringStream.H"
#include "dictionary.H"
#include "etcFiles.H"

#include <fstream>
#include <iostream>
#include <limits>
#include <sstream>
#include <stdexcept>

namespace Foam::taylorGauss::convert
{

namespace
{

std::string inQuotes(const std::string& content)
{
    std::string text = "\"";
    for (const char c : content)
    {
        text += c == '"' ? "\\" : "";
        text += c;
    }
    return text + '"';
}

// OpenFOAM would write six digits, which could change a user's coefficient
std::string numberText(const scalar value)
{
    for (int digits = 6;; ++digits)
    {
        std::stringstream text;
        text.precision(digits);
        text << value;
        scalar readBack = 0;
        text >> readBack;
        if (readBack == value ||
            digits >= std::numeric_limits<scalar>::max_digits10)
        {
            return text.str();
        }
    }
}

std::string tokenText(const token& item)
{
    if (item.isScalar())
    {
        return numberText(item.number());
    }
    OStringStream text;
    text << item;
    return text.str();
}

textEntry toText(const entry& source)
{
    const std::string& key = source.keyword();
    textEntry result{source.keyword().isPattern() ? inQuotes(key) : key, {}};
    for (const token& item : source.stream())
    {
        result.value.push_back(tokenText(item));
    }
    return result;
}

//- Null if there is none. Patterns do not count.
const entry* entryNamed(const dictionary& file, const word& key)
{
    for (const entry& e : file)
    {
        if (!e.keyword().isPattern() && e.keyword() == key)
        {
            return &e;
        }
    }
    return nullptr;
}

void collect(const dictionary& source, const std::string& path, settings& all)
{
    for (const entry& e : source)
    {
        if (e.isDict())
        {
            const std::string& name = e.keyword();
            collect(e.dict(), pathOf(path, name), all);
        }
        else if (!e.keyword().empty())
        {
            all.sections[path].push_back(toText(e));
        }
    }
}

settings schemesOf(const dictionary& file)
{
    settings result;
    if (const entry* select = entryNamed(file, "select"))
    {
        result.selected = word(select->stream());
    }
    const dictionary& schemes =
        result.selected.empty() ? file : file.subDict(word(result.selected));

    for (const char* name :
         {"ddtSchemes", "gradSchemes", "divSchemes", "laplacianSchemes",
          "interpolationSchemes", "snGradSchemes"})
    {
        section& entries = result.sections[name];
        if (!schemes.found(name))
        {
            result.absent.insert(name);
            continue;
        }
        for (const entry& e : schemes.subDict(name))
        {
            if (e.isStream() && !e.keyword().empty())
            {
                entries.push_back(toText(e));
            }
        }
    }

    // The wall distance is not among the schemes that can be selected.
    if (result.selected.empty() && file.isDict("wallDist"))
    {
        collect(file.subDict("wallDist"), "wallDist", result);
    }

    // OpenFOAM supplies these two, but only while their sections are absent
    if (result.absent.count("interpolationSchemes"))
    {
        result.sections["interpolationSchemes"] = {{"default", {"linear"}}};
    }
    if (result.absent.count("snGradSchemes"))
    {
        result.sections["snGradSchemes"] = {{"default", {"corrected"}}};
    }
    return result;
}

settings controlOf(const dictionary& file)
{
    settings result;
    const auto take =
        [&](const dictionary& from, const std::string& path, const word& key)
    {
        section& entries = result.sections[path];
        const entry* e = entryNamed(from, key);
        if (e && e->isStream())
        {
            entries.push_back(toText(*e));
        }
    };

    take(file, "", "libs");
    const entry* functions = entryNamed(file, "functions");
    for (const entry& e : functions && functions->isDict() ? functions->dict()
                                                           : dictionary::null)
    {
        for (const char* key : {"type", "libs"})
        {
            if (e.isDict())
            {
                take(e.dict(), pathOf("functions", e.keyword()), key);
            }
        }
    }
    return result;
}

settings everythingOf(const dictionary& file)
{
    settings all;
    collect(file, "", all);
    return all;
}

//- A file is read many times, and would repeat its messages as often. At a
//  message level of 0, openfoam.org would exit where it should throw.
class consoleMuted
{
    std::stringbuf sink_;
    std::streambuf* const out_ = std::cout.rdbuf(&sink_);
    std::streambuf* const errors_ = std::cerr.rdbuf(&sink_);

public:
    consoleMuted() = default;
    consoleMuted(const consoleMuted&) = delete;
    void operator=(const consoleMuted&) = delete;

    ~consoleMuted()
    {
        std::cout.rdbuf(out_);
        std::cerr.rdbuf(errors_);
    }
};

settings parse(
    const std::string& path,
    const std::string& text,
    settings (*extract)(const dictionary&))
{
    // A solver would stop at the header, with a message that gives no cause
    for (const char* mark : {"\xEF\xBB\xBF", "\xFF\xFE", "\xFE\xFF"})
    {
        if (startsWith(text, mark))
        {
            throw std::runtime_error(
                "OpenFOAM cannot read " + path +
                ": it starts with a byte-order mark. Save it as UTF-8 without "
                "one.");
        }
    }

    std::string cause;
    try
    {
        const consoleMuted muted;

        // openfoam.org cannot read a comment that no newline ends
        IStringStream stream(text + '\n');
        stream.name() = path;
        return extract(dictionary(stream));
    }
    catch (const IOerror& failure)
    {
        cause = failure.message();
        cause.erase(cause.find_last_not_of(" \n") + 1);
        cause += "\n(" + failure.ioFileName() + ", line " +
                 std::to_string(failure.ioStartLineNumber()) + ")";
    }
    catch (const error& failure)
    {
        cause = failure.message();
    }
    throw std::runtime_error("OpenFOAM cannot read " + path + ":\n" + cause);
}

} // namespace

void prepareParser()
{
    FatalError.throwExceptions();
    FatalIOError.throwExceptions();
}

std::string includedPath(const std::string& name, const bool isInEtc)
{
    try
    {
        const fileName expanded(string(name).expand());
        return isInEtc && !expanded.isAbsolute() ? findEtcFile(expanded)
                                                 : expanded;
    }
    catch (const error&)
    {
        return "";
    }
}

settings readSchemes(const std::string& path, const std::string& text)
{
    return parse(path, text, schemesOf);
}

settings readControl(const std::string& path, const std::string& text)
{
    return parse(path, text, controlOf);
}

std::string textIfPossible(const std::string& path)
{
    std::ostringstream text;
    text << std::ifstream(path).rdbuf();
    return text.str();
}

settings readIfPossible(const std::string& path)
{
    try
    {
        return parse(path, textIfPossible(path), everythingOf);
    }
    catch (const std::runtime_error&)
    {
        return {};
    }
}

} // namespace Foam::taylorGauss::convert
