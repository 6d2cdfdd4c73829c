// SPDX-License-Identifier: GPL-3.0-or-later
//
// Fields with known gradients, and the schemes to try on them.

#pragma once

#include "testPlatform.H"

#include <functional>

namespace Foam::taylorGauss::test
{

template<class Type>
struct knownField
{
    std::function<Type(const point&)> value;
    std::function<gradientOf<Type>(const point&)> gradient;

    //- Every patch but those of a constraint type gets the condition, which is
    //  fixedValue, fixedGradient, mixed or zeroGradient
    tmp<volField<Type>>
    on(const fvMesh& mesh, const word& condition = "fixedValue") const;

    //- |computed - exact| in each cell
    scalarField errors(const string& scheme, const volField<Type>& field) const;

    scalarField errors(
        const string& scheme,
        const fvMesh& mesh,
        const word& condition = "fixedValue") const
    {
        return errors(scheme, on(mesh, condition)());
    }
};

knownField<scalar> linearField(const vector& gradient);
knownField<vector> linearField(const tensor& gradient);

//- Smooth, and with no symmetry
knownField<scalar> wavyScalar();
knownField<vector> wavyVector();

//- By way of gradScheme::New, as a solver gets it
template<class Type>
tmp<volField<gradientOf<Type>>>
gradient(const string& scheme, const volField<Type>& field);

//- The largest difference between two lists
template<class Type>
scalar distance(const UList<Type>& a, const UList<Type>& b)
{
    return max(mag(Field<Type>(a) - Field<Type>(b)));
}

//- Give the mixed patches fractions that differ from face to face
template<class Type>
void setFractions(
    volField<Type>& field, const std::function<scalar(const point&)>& fraction);

//- Each scheme at its default q, with and without its own option
const List<string>& defaultSchemes();

//- Those, and other exponents and inner schemes. All are linear-exact.
const List<string>& exactSchemes();

} // namespace Foam::taylorGauss::test
