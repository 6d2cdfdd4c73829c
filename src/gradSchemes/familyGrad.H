// SPDX-License-Identifier: GPL-3.0-or-later
//
// The gradScheme of every member of the family. It reads the entry, and joins
// stencil, coefficients and kernel.

#pragma once

#include "gradScheme.H"
#include "rowRule.H"
#include "schemeOptions.H"

namespace Foam::taylorGauss
{

//- What sets one member of the family apart
struct familyMember
{
    word name;
    weighing weigh;
    scalar defaultExponent;

    //- What its entry takes
    unsigned parts = exponentPart | excludePart | boundaryPart;

    //- The weights under "point intersection"
    weighing weighAtIntersection{};

    bool isQuadratic = false;
};

template<class Type>
class familyGrad : public fv::gradScheme<Type>
{
    const familyMember& member_;
    schemeOptions options_;

public:
    familyGrad(const familyMember& member, const fvMesh& mesh, Istream& entry);

    const word& type() const override { return member_.name; }

    using fv::gradScheme<Type>::calcGrad;

    tmp<volField<gradientOf<Type>>>
    calcGrad(const volField<Type>& field, const word& name) const override;
};

//- An object of this class makes a struct of weights selectable in fvSchemes
template<class Weights>
class addScheme
{
    static inline const familyMember* registered = nullptr;

    template<class Type>
    struct scheme : familyGrad<Type>
    {
        scheme(const fvMesh& mesh, Istream& entry)
            : familyGrad<Type>(*registered, mesh, entry)
        {
        }
    };

    familyMember member_;
    const tableEntry<scheme, scalar> forScalars_;
    const tableEntry<scheme, vector> forVectors_;

public:
    //- The function adapts a scheme that takes more than the usual options
    explicit addScheme(const char* name, void (*adapt)(familyMember&) = nullptr)
        : member_{name, weighingBy<Weights>, Weights::defaultExponent},
          forScalars_(name),
          forVectors_(name)
    {
        if (adapt)
        {
            adapt(member_);
        }
        registered = &member_;
    }
};

} // namespace Foam::taylorGauss
