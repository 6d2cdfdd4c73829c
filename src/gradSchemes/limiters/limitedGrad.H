// SPDX-License-Identifier: GPL-3.0-or-later
//
// What fastLimited and pointLimited share: the entry, and the pass over the
// faces.

#pragma once

#include "assembledOperator.H"
#include "limitKernel.H"

#include <optional>

namespace Foam::taylorGauss
{

//- One call's gradient, before it is limited
template<class Type>
class unlimitedGradient
{
    //- If the inner scheme is one of our operators, it is applied while
    //  limiting
    std::optional<assembledOperator<Type>> operator_;

    //- Otherwise
    std::optional<placement> placed_;
    List<Type> fetched_;

public:
    const volField<Type>& field;
    tmp<volField<gradientOf<Type>>> result;

    //- Collective
    unlimitedGradient(
        const fv::gradScheme<Type>& inner,
        const volField<Type>& values,
        const word& name);

    const placement& placed() const
    {
        // NOLINTNEXTLINE(bugprone-unchecked-optional-access): one is set
        return operator_ ? operator_->placed : *placed_;
    }

    //- As boundaryValues gives them, and perhaps with more after those
    const List<Type>& fetched() const
    {
        // NOLINTNEXTLINE(bugprone-unchecked-optional-access): one is set
        return operator_ ? operator_->fetched : fetched_;
    }

    //- Complete the result's cells, and limit them.
    void limit(const meshGeometry& geometry, const limits& wanted);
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
