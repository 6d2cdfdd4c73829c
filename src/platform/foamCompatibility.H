// SPDX-License-Identifier: GPL-3.0-or-later
//
// Whatever differs between versions and forks of OpenFOAM. Each fork has a
// header with the same names in it, which comPlatform.H explains.

#pragma once

#include "gradientAlgebra.H"

// Only openfoam.com defines this
#ifdef OPENFOAM
#include "comPlatform.H"
#else
#include "orgPlatform.H"
#endif

#include "Time.H"
#include "gradScheme.H"

#include <cfenv>
#include <functional>
#include <vector>

#define FOR_EACH_FIELD_TYPE(Macro)                                             \
    Macro(scalar) Macro(vector) Macro(sphericalTensor) Macro(symmTensor)       \
        Macro(tensor)

namespace Foam::taylorGauss
{

#ifndef TAYLORGAUSS_ORG_15

//- The base of a scheme whose calcGrad(field, name) makes a whole field
template<class Type>
using wholeGradScheme = fv::gradScheme<Type>;

//- A new field with the gradient by any scheme
template<class Type>
tmp<volField<gradientOf<Type>>> freshGradient(
    const fv::gradScheme<Type>& scheme,
    const volField<Type>& field,
    const word& name)
{
    return scheme.calcGrad(field, name);
}

//- The gradient as a solver gets it, which OpenFOAM may have cached
template<class Type>
tmp<volField<gradientOf<Type>>> solverGradient(
    const fv::gradScheme<Type>& scheme,
    const volField<Type>& field,
    const word& name)
{
    return scheme.grad(field, name);
}

#else

// openfoam.org 15 asks a scheme for the cells' values alone, and sets those on
// the boundary itself.

template<class Type>
struct wholeGradScheme : fv::gradScheme<Type>
{
    using fv::gradScheme<Type>::gradScheme;

    virtual tmp<volField<gradientOf<Type>>>
    calcGrad(const volField<Type>& field, const word& name) const = 0;

    void calcGrad(
        VolInternalField<gradientOf<Type>>& cells,
        const volField<Type>& field) const override
    {
        const auto whole = calcGrad(field, cells.name() + ":whole");
        std::copy(whole().begin(), whole().end(), cells.begin());
    }
};

template<class Type>
tmp<volField<gradientOf<Type>>> freshGradient(
    const fv::gradScheme<Type>& scheme,
    const volField<Type>& field,
    const word& name)
{
    if (const auto* ours = dynamic_cast<const wholeGradScheme<Type>*>(&scheme))
    {
        return ours->calcGrad(field, name);
    }

    // No case caches a gradient of this name.
    auto result = scheme.fvcGrad(field, name + ":fresh");
    result.ref().rename(name);
    return result;
}

template<class Type>
tmp<volField<gradientOf<Type>>> solverGradient(
    const fv::gradScheme<Type>& scheme,
    const volField<Type>& field,
    const word& name)
{
    return scheme.fvcGrad(field, name);
}

#endif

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

//- Of a word or a string. Only on openfoam.com does stringToken() take both.
inline const string& textIn(const token& t)
{
    return t.isWord() ? static_cast<const string&>(t.wordToken())
                      : t.stringToken();
}

inline const word& timeNameOf(const Time& time)
{
    return time.dimensionedScalar::name();
}

inline bool onAnyRank(const bool isTrue)
{
    return returnReduce(isTrue, orOp<bool>());
}

inline bool onAllRanks(const bool isTrue)
{
    return returnReduce(isTrue, andOp<bool>());
}

//- The vertices of the mesh face that a patch's face is, or is a part of
inline const face& verticesOf(const fvPatch& patch, const label i)
{
    return patch.boundaryMesh().mesh().faces()[meshFaceOf(patch, i)];
}

//- The objects of one class that are registered on the mesh, by name
template<class Object>
std::vector<std::reference_wrapper<const Object>>
registeredObjects(const objectRegistry& mesh)
{
    std::vector<std::reference_wrapper<const Object>> objects;
    for (const word& name : mesh.sortedToc())
    {
        if (const auto* object = dynamic_cast<const Object*>(mesh[name]))
        {
            objects.emplace_back(*object);
        }
    }
    return objects;
}

//- Evaluate the patches of a field that pass a test. Collective.
template<class Boundary, class Test>
void evaluateSome(Boundary& patches, const Test& isWanted)
{
    const label firstRequest = UPstream::nRequests();
    for (auto& patch : patches)
    {
        if (isWanted(patch))
        {
            patch.initEvaluate(UPstream::commsTypes::nonBlocking);
        }
    }
    UPstream::waitRequests(firstRequest);
    for (auto& patch : patches)
    {
        if (isWanted(patch))
        {
            patch.evaluate(UPstream::commsTypes::nonBlocking);
        }
    }
}

//- While one lives, field algebra does not evaluate the patches of its results.
//  On an overset mesh, that would overwrite cell values.
template<class Type>
class patchesUnevaluated
{
    const int before_ = exchangeConsistency<Type>(0);

public:
    patchesUnevaluated() = default;
    patchesUnevaluated(const patchesUnevaluated&) = delete;
    void operator=(const patchesUnevaluated&) = delete;

    ~patchesUnevaluated() { exchangeConsistency<Type>(before_); }
};

//- While one lives, a division by zero or an overflow does not end the program
class trapsOff
{
    std::fenv_t before_;

public:
    trapsOff() { std::feholdexcept(&before_); }
    trapsOff(const trapsOff&) = delete;
    void operator=(const trapsOff&) = delete;
    ~trapsOff() { std::fesetenv(&before_); }
};

//- While one lives, fatal errors are thrown as exceptions (or are not). On
//  openfoam.org, one in a parallel run always ends it.
class errorsThrow
{
    const bool errorDid_;
    const bool ioErrorDid_;

public:
    explicit errorsThrow(const bool on = true)
        : errorDid_(exchangeThrowing(FatalError, on)),
          ioErrorDid_(exchangeThrowing(FatalIOError, on))
    {
    }

    errorsThrow(const errorsThrow&) = delete;
    void operator=(const errorsThrow&) = delete;

    ~errorsThrow()
    {
        exchangeThrowing(FatalError, errorDid_);
        exchangeThrowing(FatalIOError, ioErrorDid_);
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
