// SPDX-License-Identifier: GPL-3.0-or-later
//
// Whatever differs between versions and forks of OpenFOAM.

#pragma once

#if !defined(OPENFOAM) || OPENFOAM < 2412
#error "taylorGauss needs OpenFOAM v2412 from openfoam.com"
#endif

#include "gradScheme.H"
#include "gradientAlgebra.H"
#include "volFields.H"

#include <utility>

#define FOR_EACH_FIELD_TYPE(Macro)                                             \
    Macro(scalar) Macro(vector) Macro(sphericalTensor) Macro(symmTensor)       \
        Macro(tensor)

namespace Foam::taylorGauss
{

template<class Type>
using volField = GeometricField<Type, fvPatchField, volMesh>;

//- An object of this class makes a gradient scheme selectable by name
template<template<class> class Scheme>
class addGradScheme
{
    template<class Type>
    using tableEntry = typename fv::gradScheme<
        Type>::template addIstreamConstructorToTable<Scheme<Type>>;

    const tableEntry<scalar> forScalars_;
    const tableEntry<vector> forVectors_;

public:
    explicit addGradScheme(const word& name)
        : forScalars_(name),
          forVectors_(name)
    {
    }
};

//- Null if the mesh has none of that name
template<class Type>
const volField<Type>* registeredField(const fvMesh& mesh, const word& name)
{
    return mesh.findObject<volField<Type>>(name);
}

inline ITstream& gradSchemeEntry(const fvMesh& mesh, const word& name)
{
    return mesh.gradScheme(name);
}

//- Say of a face field that it changes sign with the face's direction
template<class FaceField>
void markAsFlux(FaceField& field)
{
    field.setOriented();
}

//- Add up each item over all ranks
inline void sumOverRanks(labelUList& counts)
{
    reduce(
        counts.data(), counts.size(), sumOp<label>(), UPstream::msgType(),
        UPstream::worldComm);
}

//- The tokens of some text
inline ITstream streamOf(const std::string& text)
{
    return ITstream(text);
}

inline void seek(ITstream& tokens, const label position)
{
    tokens.seek(position);
}

//- Evaluate the patches of a field that pass a test
template<class Boundary, class Test>
void evaluateSome(Boundary& patches, const Test& isWanted)
{
    patches.evaluate_if(isWanted);
}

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
#if OPENFOAM >= 2506
    static int exchange(const int value)
    {
        return FieldBase::localBoundaryConsistency(value);
    }
#else
    static int exchange(const int value)
    {
        return std::exchange(volField<Type>::Boundary::localConsistency, value);
    }
#endif
    const int before_ = exchange(0);

public:
    patchesUnevaluated() = default;
    patchesUnevaluated(const patchesUnevaluated&) = delete;
    void operator=(const patchesUnevaluated&) = delete;

    ~patchesUnevaluated() { exchange(before_); }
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

//- Defines the name of a class template that has a TypeNameNoDebug
#define defineSchemeName(Scheme)                                               \
    template<>                                                                 \
    const Foam::word Scheme<Foam::scalar>::typeName(typeName_());              \
    template<>                                                                 \
    const Foam::word Scheme<Foam::vector>::typeName(typeName_())

//- That, and makes it selectable as a gradient scheme
#define makeGradScheme(Scheme)                                                 \
    defineSchemeName(Scheme);                                                  \
    static const Foam::taylorGauss::addGradScheme<Scheme> add##Scheme(         \
        Scheme<Foam::scalar>::typeName_())
