// SPDX-License-Identifier: GPL-3.0-or-later
//
// The paper's GG+X: a conservative Gauss sum, whose face values an inner scheme
// moves to the face centres.
//
// Usage: correctedGauss <scheme>|none [boundary auto|centre|normal]

#include "gaussSum.H"
#include "gradScheme.H"
#include "boundaryGradient.H"
#include "schemeOptions.H"
#include "setUpLog.H"

namespace Foam::taylorGauss
{

namespace
{

template<class Type>
class correctedGaussGrad : public fv::gradScheme<Type>
{
    //- Null for "none"
    tmp<fv::gradScheme<Type>> inner_;
    schemeOptions options_;

public:
    static inline const word typeName{"correctedGauss"};

    correctedGaussGrad(const fvMesh& mesh, Istream& entry)
        : fv::gradScheme<Type>(mesh)
    {
        entryReader reader(entry);
        if (reader.countBefore(typeName.c_str()) > 8)
        {
            reader.fail("'correctedGauss' is nested more than 8 deep.");
        }
        if (!reader.peek().isStringType())
        {
            reader.fail(
                "'correctedGauss' is followed by " + quoted(reader.peek()) +
                ". It accepts any gradient scheme, or 'none'.");
        }

        if (reader.peek().isWord("none"))
        {
            reader.next();
        }
        else
        {
            inner_ = fv::gradScheme<Type>::New(mesh, entry);
            options_.inheritBoundary(reader.skipInnerScheme());
        }
        options_.read(reader, typeName, boundaryPart, mesh.boundaryMesh());
    }

    const word& type() const override { return typeName; }

    using fv::gradScheme<Type>::calcGrad;

    tmp<volField<gradientOf<Type>>>
    calcGrad(const volField<Type>& field, const word& name) const override
    {
        const fvMesh& mesh = field.mesh();
        logSelection(
            mesh, typeName + ' ' + (inner_ ? inner_().type() : word("none")) +
                      options_.spellRoles(mesh.boundaryMesh()));

        // calcGrad and another name, so that "cache" sees the result alone
        tmp<volField<gradientOf<Type>>> inner;
        if (inner_)
        {
            inner = inner_().calcGrad(field, name + ":inner");
        }

        auto gradient = newGradient(field, name);
        gaussSum(
            field, rolesOf(field, options_.boundary, {}), inner.get(),
            gradient.ref().primitiveFieldRef());
        setBoundaryGradient(field, gradient.ref());
        return gradient;
    }
};

const tableEntry<correctedGaussGrad, scalar> forScalars("correctedGauss");
const tableEntry<correctedGaussGrad, vector> forVectors("correctedGauss");

} // namespace

} // namespace Foam::taylorGauss
