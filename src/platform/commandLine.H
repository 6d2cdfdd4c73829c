// SPDX-License-Identifier: GPL-3.0-or-later
//
// The parts of argList that differ between the forks, for the utilities.

#pragma once

#include "IOstreams.H"
#include "argList.H"

namespace Foam::taylorGauss
{

inline bool hasOption(const argList& args, const word& name)
{
    return args.options().found(name);
}

#ifdef OPENFOAM

//- Such as 2412. It is 0 on openfoam.org.
constexpr int comRelease = OPENFOAM;

inline void addArgument(const char* name, const char* meaning)
{
    argList::addArgument(name, meaning);
}

inline void omitBanner()
{
    argList::noBanner();
}

inline void omitFunctionObjects()
{
    argList::noFunctionObjects();
}

#else

constexpr int comRelease = 0;

inline void addArgument(const char* name, const char*)
{
    argList::validArgs.append(name);
}

inline void omitBanner()
{
    writeInfoHeader = false;
}

inline void omitFunctionObjects()
{
    argList::removeOption("noFunctionObjects");
}

#endif

} // namespace Foam::taylorGauss
