// SPDX-License-Identifier: GPL-3.0-or-later
//
// Whatever differs between versions and forks of OpenFOAM.

#pragma once

#if !defined(OPENFOAM) || OPENFOAM < 2412
#error "taylorGauss needs OpenFOAM v2412 from openfoam.com"
#endif

#include "MeshObject.H"
#include "gradScheme.H"
#include "volFields.H"

namespace Foam::taylorGauss
{

template<class Type>
using volField = GeometricField<Type, fvPatchField, volMesh>;

template<class Type>
using gradientOf = typename outerProduct<vector, Type>::type;

//- An object of this class makes a gradient scheme selectable by name
template<template<class> class Scheme, class Type>
using tableEntry = typename fv::gradScheme<
    Type>::template addIstreamConstructorToTable<Scheme<Type>>;

//- The objects of one class that are registered on the mesh
template<class Object>
UPtrList<const Object> registeredObjects(const fvMesh& mesh)
{
    return mesh.thisDb().csorted<Object>();
}

//- Delete an object that the mesh owns
inline void discard(const fvMesh& mesh, const regIOobject& object)
{
    mesh.thisDb().checkOut(object.name());
}

//- While one lives, field algebra does not evaluate the patches of its results.
//  On an overset mesh, that would overwrite cell values.
template<class Type>
class patchesUnevaluated
{
    int& setting_ = volField<Type>::Boundary::localConsistency;
    const int before_ = std::exchange(setting_, 0);

public:
    patchesUnevaluated() = default;
    patchesUnevaluated(const patchesUnevaluated&) = delete;
    void operator=(const patchesUnevaluated&) = delete;

    ~patchesUnevaluated() { setting_ = before_; }
};

//- While one lives, fatal errors are thrown as exceptions (or are not)
class errorsThrow
{
    const bool errorDid_;
    const bool ioErrorDid_;

public:
    explicit errorsThrow(const bool on = true)
        : errorDid_(FatalError.throwing(on)),
          ioErrorDid_(FatalIOError.throwing(on))
    {
    }

    errorsThrow(const errorsThrow&) = delete;
    void operator=(const errorsThrow&) = delete;

    ~errorsThrow()
    {
        FatalError.throwing(errorDid_);
        FatalIOError.throwing(ioErrorDid_);
    }
};

} // namespace Foam::taylorGauss
