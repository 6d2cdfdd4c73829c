// SPDX-License-Identifier: GPL-3.0-or-later

#include "foamCase.H"

#include "dictionaryReader.H"
#include "schemeLookup.H"
#include "undoRecord.H"

#include <stdexcept>

namespace Foam::taylorGauss::convert
{

namespace
{

//- The names that the case gives to regions, among other words. A region need
//  not have a mesh yet, but it has properties or fields.
std::set<std::string> namedRegions(const caseFiles& files)
{
    std::set<std::string> names = namesIn(files.pathOf("processor0/constant"));
    for (const std::string& folder : namesIn(files.pathOf("")))
    {
        if (matches(R"((constant|[0-9][-+.e0-9]*)([._].*)?)", folder))
        {
            names.merge(namesIn(files.pathOf(folder)));
        }
    }

    const settings listed =
        readIfPossible(files.pathOf("constant/regionProperties"));
    for (const std::string& name : listed.valueOf("", "regions"))
    {
        names.insert(unquoted(name));
    }
    settings control = readIfPossible(files.pathOf("system/controlDict"));
    for (const textEntry& e : control.sections["regionSolvers"])
    {
        names.insert(e.key);
    }
    return names;
}

bool wasConverted(caseFiles& files, const std::string& name)
{
    for (const recordedFile& file :
         recordIn(files.openOrCreate(recordName).found).files)
    {
        if (file.name == name && file.converted != file.original)
        {
            return true;
        }
    }
    return false;
}

bool isRegion(
    caseFiles& files,
    const std::string& folder,
    const std::set<std::string>& named)
{
    // A script may copy system/air.orig to system/air.
    const std::string plain = folder.substr(0, folder.rfind(".orig"));
    if (named.count(folder) ||
        (named.count(plain) && !mayExist(files.pathOf("system/" + plain))))
    {
        return true;
    }
    if (matches(
            "(.*[-_.])?([Bb]ack-?[Uu]ps?|bak|old|orig(inal)?|saved?|copy|tmp)"
            "([-_.A-Z0-9].*)?|.*~",
            folder))
    {
        return false;
    }

    // A case that has only its system folder cannot say, and a file that
    // includes the top one changes with it.
    const std::string name = "system/" + folder + "/fvSchemes";
    const std::string top = files.pathOf("system/fvSchemes");
    return named.empty() || wasConverted(files, name) ||
           (isRegularFile(top) && isRegularFile(files.pathOf(name)) &&
            caseDictionary(files, name).sources().count(&files.open(top)));
}

} // namespace

foamCase::foamCase(const std::string& folder) : files(folder)
{
    dictionaries.emplace_back(files, "system/controlDict");

    const auto isPresent = [&](const std::string& name)
    {
        return mayExist(files.pathOf(name)) ||
               mayExist(files.pathOf(name + ".gz"));
    };
    if (isPresent("system/fvSchemes"))
    {
        dictionaries.emplace_back(files, "system/fvSchemes");
    }

    const std::set<std::string> named = namedRegions(files);
    for (const std::string& inside : namesIn(files.pathOf("system")))
    {
        const std::string name = "system/" + inside + "/fvSchemes";
        if (isPresent(name) && isRegion(files, inside, named))
        {
            dictionaries.emplace_back(files, name);
        }
        else if (isRegularFile(files.pathOf(name)))
        {
            otherSchemes.push_back(name);
        }
    }

    if (dictionaries.size() == 1)
    {
        throw std::runtime_error(
            "There is no fvSchemes in " + files.pathOf("system") +
            ", or in a region's folder there.");
    }
}

} // namespace Foam::taylorGauss::convert
