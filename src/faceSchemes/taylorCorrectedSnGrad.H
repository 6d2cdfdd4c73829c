// SPDX-License-Identifier: GPL-3.0-or-later
//
// "corrected", and a correction on the boundary too. A condition takes the
// cell's value to sit on the normal through the face centre, so snGrad needs
//
//     - deltaCoeffs F . (slide . grad(phi))
//
// where F is the share of the face's value that is fixed.
// boundaryCorrections.H has the exceptions, and sharedWalls.H the form for a
// wall between two regions. Between thin cells, see steepFaces.H.
//
// Usage: snGradSchemes     { default taylorCorrected; }
//        laplacianSchemes  { default Gauss linear taylorCorrected; }

#pragma once

#include "fieldGradient.H"
#include "snGradScheme.H"
#include "steepFaces.H"

namespace Foam::taylorGauss
{

template<class Type>
class taylorCorrectedSnGrad : public fv::snGradScheme<Type>
{
protected:
    //- The vectors times the gradient on inner and coupled faces, and the
    //  correction above on the others. Collective.
    tmp<surfaceField<Type>> correctionAlong(
        const surfaceVectorField& vectors, const volField<Type>& field) const;

public:
    TypeNameNoDebug("taylorCorrected");

    taylorCorrectedSnGrad(const fvMesh& mesh, Istream&)
        : fv::snGradScheme<Type>(mesh)
    {
    }

    tmp<surfaceScalarField> deltaCoeffs(const volField<Type>&) const override
    {
        return steepFaces::of(this->mesh()).deltaCoeffs();
    }

    bool corrected() const noexcept override { return true; }

    tmp<surfaceField<Type>>
    correction(const volField<Type>& field) const override
    {
        return correctionAlong(steepFaces::of(this->mesh()).vectors(), field);
    }
};

// taylorDamped derives from this class, and must not define its name again.
#define DECLARE_NAME(Type)                                                     \
    template<>                                                                 \
    const word taylorCorrectedSnGrad<Type>::typeName;
FOR_EACH_FIELD_TYPE(DECLARE_NAME)
#undef DECLARE_NAME

} // namespace Foam::taylorGauss
