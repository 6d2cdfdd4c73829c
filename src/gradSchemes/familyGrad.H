// SPDX-License-Identifier: GPL-3.0-or-later
//
// The base class of the schemes that are one sparse operator, and the two ways
// to make a new one selectable: see docs/extending.md. This header is
// installed, and later releases keep what it declares.

#pragma once

#include "familyWeights.H"
#include "foamCompatibility.H"
#include "schemeTable.H"

#include <memory>

namespace Foam::taylorGauss
{

struct schemeOptions;

template<class Type>
class familyGrad : public wholeGradScheme<Type>
{
    std::shared_ptr<const schemeOptions> options_;

public:
    //- From a stream that has just given the scheme's name
    familyGrad(const fvMesh& mesh, Istream& entry);

    const word& type() const override;
    const schemeOptions& options() const { return *options_; }

    using wholeGradScheme<Type>::calcGrad;

    tmp<volField<gradientOf<Type>>>
    calcGrad(const volField<Type>& field, const word& name) const override;

    //- Refill a gradient that the other calcGrad made. From v2512 this
    //  overrides the function by which OpenFOAM updates a cached one.
    virtual void calcGrad(
        volField<gradientOf<Type>>& result, const volField<Type>& field) const;
};

//- Makes a scheme known to fvSchemes and to gradOperator
template<template<class> class Scheme>
struct addFamilyGrad : schemeTableEntry, addGradScheme<Scheme>
{
    addFamilyGrad(const word& name, const schemeDefinition& definition)
        : schemeTableEntry(name, definition),
          addGradScheme<Scheme>(name)
    {
    }
};

//- The same for a struct of weights, which then needs no class of its own:
//      const addScheme<myWeights> mine("myGauss");
template<class Weights>
struct addScheme : addFamilyGrad<familyGrad>
{
    explicit addScheme(const word& name)
        : addFamilyGrad(name, weighedBy<Weights>())
    {
    }
};

} // namespace Foam::taylorGauss

//- For a class with a TypeNameNoDebug and a definition(), in one source file
#define makeFamilyGrad(Scheme)                                                 \
    defineSchemeName(Scheme);                                                  \
    static const Foam::taylorGauss::addFamilyGrad<Scheme> add##Scheme(         \
        Scheme<Foam::scalar>::typeName_(), Scheme<Foam::scalar>::definition())
