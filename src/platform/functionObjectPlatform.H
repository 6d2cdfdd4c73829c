// SPDX-License-Identifier: GPL-3.0-or-later
//
// What differs between the forks of OpenFOAM, in a case's files and its
// function objects.

#pragma once

#include "foamCompatibility.H"
#include "functionObject.H"

namespace Foam::taylorGauss
{

#ifdef OPENFOAM

//- The class of a file on this rank, or an empty word
inline word classInHeader(IOobject file)
{
    return file.typeHeaderOk<volScalarField>(false) ? file.headerClassName()
                                                    : word();
}

//- Without its old times, where the fork can leave them
template<class Type>
volField<Type>* readField(const IOobject& file, const fvMesh& mesh)
{
    return new volField<Type>(file, mesh, false);
}

inline bool isCached(const fvMesh& mesh, const word& name)
{
    return mesh.cache(name);
}

inline const dictionary& gradSchemesOf(const fvMesh& mesh)
{
    return mesh.gradSchemes();
}

inline const dictionary& laplacianSchemesOf(const fvMesh& mesh)
{
    return mesh.laplacianSchemes();
}

inline const dictionary& functionEntriesOf(const Time& time)
{
    const dictionary* functions = time.controlDict().findDict("functions");
    return functions ? *functions : dictionary::null;
}

//- What FatalIOErrorInFunction takes, for an error that has no file
inline std::string errorPlace(const word& name)
{
    return name;
}

//- The name of an output, with the function object's in front if it says so
inline word prefixed(const functionObject& owner, const word& name)
{
    return owner.useNamePrefix() ? IOobject::scopedName(owner.name(), name)
                                 : name;
}

//- The way from one side to the other. Zero if it rotates, or has no one shift.
inline vector shiftOf(const coupledPolyPatch& patch)
{
    return patch.parallel() && patch.separation().size() == 1
               ? patch.separation()[0]
               : vector::zero;
}

#else

inline word classInHeader(IOobject file)
{
    return file.headerOk() ? file.headerClassName() : word();
}

template<class Type>
volField<Type>* readField(const IOobject& file, const fvMesh& mesh)
{
    return new volField<Type>(file, mesh);
}

inline bool isCached(const fvMesh& mesh, const word& name)
{
    return mesh.solution().cache(name);
}

//- Before version 14, the entry "select" could name a set of schemes.
inline const dictionary& schemesOf(const fvMesh& mesh)
{
    const dictionary& file = mesh.schemes();
    return file.found("select") ? file.subDict(file.lookup<word>("select"))
                                : file;
}

inline const dictionary& gradSchemesOf(const fvMesh& mesh)
{
    return schemesOf(mesh).subDict("gradSchemes");
}

inline const dictionary& laplacianSchemesOf(const fvMesh& mesh)
{
    return schemesOf(mesh).subDict("laplacianSchemes");
}

inline const dictionary& functionEntriesOf(const Time& time)
{
    return time.functionObjects();
}

inline IOerrorLocation errorPlace(const word& name)
{
    return IOerrorLocation(name);
}

inline word prefixed(const functionObject&, const word& name)
{
    return name;
}

inline vector shiftOf(const coupledPolyPatch& patch)
{
    return patch.transform().transforms() ? vector::zero
                                          : patch.transform().t();
}

#endif

} // namespace Foam::taylorGauss
