// SPDX-License-Identifier: GPL-3.0-or-later
//
// Makes a face scheme selectable for every type of field.

#pragma once

#include "foamCompatibility.H"

namespace Foam::taylorGauss
{

template<template<class> class Entry>
struct tableEntries
{
    const word name;
    const Entry<scalar> forScalars{name};
    const Entry<vector> forVectors{name};
    const Entry<sphericalTensor> forSphericalTensors{name};
    const Entry<symmTensor> forSymmTensors{name};
    const Entry<tensor> forTensors{name};
};

} // namespace Foam::taylorGauss

//- The table is Mesh, or MeshFlux for the constructor that takes a flux.
#define addFaceScheme(Scheme, Table)                                           \
    template<class Type>                                                       \
    using Scheme##Table = typename Scheme<                                     \
        Type>::template add##Table##ConstructorToTable<Scheme<Type>>;          \
    static const tableEntries<Scheme##Table> add##Scheme##Table                \
    {                                                                          \
        Scheme<scalar>::typeName_()                                            \
    }

//- This follows the class, in its header.
#define defineFaceSchemeName(Scheme)                                           \
    template<class Type>                                                       \
    const word Scheme<Type>::typeName(typeName_())
