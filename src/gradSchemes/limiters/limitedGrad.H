// SPDX-License-Identifier: GPL-3.0-or-later
//
// What fastLimited and pointLimited share: the entry, and the pass over the
// faces.

#pragma once

#include "assembledOperator.H"
#include "familyGrad.H"
#include "limitKernel.H"

namespace Foam::taylorGauss
{

//- One call's gradient, before it is limited
template<class Type>
struct unlimitedGradient
{
    const volField<Type>& field;

    //- Null unless the inner scheme is a member of the family
    const familyGrad<Type>* member;

    //- If this is not null, the result's cells are found while limiting.
    std::unique_ptr<assembledOperator<Type>> op;

    tmp<volField<gradientOf<Type>>> result;
    placement placed;

    //- Collective
    unlimitedGradient(
        const fv::gradScheme<Type>& inner,
        const volField<Type>& values,
        const word& name);

    //- Complete the result's cells, and limit them.
    void limit(const limits& wanted);
};

template<class Type>
class limitedGrad : public wholeGradScheme<Type>
{
    tmp<fv::gradScheme<Type>> inner_;
    limiterFunction function_{limiterFunction::minmod, 1, 0};
    scalar k_ = 0;

protected:
    //- Limit the cells and set the boundary values
    virtual void limit(
        unlimitedGradient<Type>& gradient,
        const limiterFunction& function) const = 0;

public:
    //- The limiter function is in the name that the stream has just given
    limitedGrad(const fvMesh& mesh, Istream& entry);

    using wholeGradScheme<Type>::calcGrad;

    tmp<volField<gradientOf<Type>>>
    calcGrad(const volField<Type>& field, const word& name) const override;
};

//- Makes a limiter selectable with each limiter function
template<template<class> class Scheme>
struct addLimiter
{
    const word name = Scheme<scalar>::typeName_();
    const addGradScheme<Scheme> minmod{name};
    const addGradScheme<Scheme> Venkatakrishnan{name + "<Venkatakrishnan>"};
    const addGradScheme<Scheme> cubic{name + "<cubic>"};
};

} // namespace Foam::taylorGauss
