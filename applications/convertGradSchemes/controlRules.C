// SPDX-License-Identifier: GPL-3.0-or-later
//
// The rules for controlDict.

#include "commandLine.H"
#include "rules.H"

#include <algorithm>
#include <stdexcept>

namespace Foam::taylorGauss::convert
{

namespace
{

//- A size in front of a list would be wrong once the list has changed.
tokens withoutSize(const tokens& list)
{
    return slice(list, !list.empty() && isNumber(list[0]) ? 1 : 0, npos);
}

bool isListOfNames(const tokens& value)
{
    const tokens list = withoutSize(value);
    return list.size() > 1 && list.front() == "(" && list.back() == ")";
}

} // namespace

bool isOurLibrary(const std::string& token)
{
    const std::string path = unquoted(token);
    return isOneOf(
        path.substr(path.rfind('/') + 1),
        {"taylorGauss", "libtaylorGauss", "taylorGauss.so", "libtaylorGauss.so",
         "libtaylorGauss.dylib"});
}

tokens withLibrary(tokens list, const std::string& library)
{
    list.insert(list.end() - 1, library);
    return withoutSize(list);
}

tokens withoutOurLibrary(tokens list)
{
    list.erase(
        std::remove_if(list.begin(), list.end(), isOurLibrary), list.end());
    return withoutSize(list);
}

void addLibrary(plan& control, const std::string& path)
{
    const entryName name{"", "libs"};
    const textEntry* libs = control.wanted.find(name);
    const tokens list = libs ? libs->value : tokens{"(", ")"};
    if (!isListOfNames(list))
    {
        throw std::runtime_error(
            "OpenFOAM cannot read libs in " + path + ": '" + join(list) +
            "' is not a list in brackets.");
    }
    if (control.blocked.count(name))
    {
        throw std::runtime_error(
            "Cannot add \"libtaylorGauss.so\" to libs in " + path + ", as " +
            control.blocked.at(name) + ". Add it yourself, and convert again.");
    }

    if (std::any_of(list.begin(), list.end(), isOurLibrary))
    {
        control.kept.push_back(
            {"", {"libs", list}, "it has the library already"});
    }
    else
    {
        setEntry(
            control.wanted.sections.at(""), "libs",
            withLibrary(list, "\"libtaylorGauss.so\""));
    }
}

void convertFunctionObjects(plan& control)
{
    // openfoam.org's wallHeatFlux sees our correction by itself.
    for (auto& [name, entries] : control.wanted.sections)
    {
        const textEntry* type = findKey(entries, "type");
        if (!comRelease || !type ||
            unquoted(join(type->value)) != "wallHeatFlux")
        {
            continue;
        }

        const auto blocked = std::find_if(
            control.blocked.begin(), control.blocked.end(),
            [&own = name](const auto& e)
            { return e.first.sectionName == own; });
        if (blocked != control.blocked.end())
        {
            control.kept.push_back({name, *type, blocked->second});
            continue;
        }
        setEntry(entries, "type", {"taylorWallHeatFlux"});
        setEntry(entries, "libs", {"(", "\"libtaylorWallHeatFlux.so\"", ")"});
    }
}

} // namespace Foam::taylorGauss::convert
