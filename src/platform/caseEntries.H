// SPDX-License-Identifier: GPL-3.0-or-later
//
// Where each fork keeps those entries of a case that the face schemes read.

#pragma once

#include "foamCompatibility.H"

namespace Foam::taylorGauss
{

#ifdef OPENFOAM

inline const dictionary& laplacianSchemesOf(const fvMesh& mesh)
{
    return mesh.laplacianSchemes();
}

inline const dictionary& functionEntriesOf(const Time& time)
{
    const dictionary* functions = time.controlDict().findDict("functions");
    return functions ? *functions : dictionary::null;
}

#else

inline const dictionary& laplacianSchemesOf(const fvMesh& mesh)
{
    // Before version 14, the entry "select" could name a set of schemes
    const dictionary& file = mesh.schemes();
    return (file.found("select") ? file.subDict(file.lookup<word>("select"))
                                 : file)
        .subDict("laplacianSchemes");
}

inline const dictionary& functionEntriesOf(const Time& time)
{
    return time.functionObjects();
}

#endif

} // namespace Foam::taylorGauss
