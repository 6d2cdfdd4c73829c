// SPDX-License-Identifier: GPL-3.0-or-later
//
// "corrected", and a correction on the boundary too. A condition takes the
// cell's value to sit on the normal through the face centre, so snGrad needs
//
//     - deltaCoeffs F . (slide . grad(phi))
//
// where F is the share of the face's value that is fixed.
// boundaryCorrections.H has the exceptions, and sharedWalls.H the form for a
// wall between two regions. Between thin cells, see snGradFaces.H.
//
// Usage: snGradSchemes     { default taylorCorrected; }
//        laplacianSchemes  { default Gauss linear taylorCorrected; }

#pragma once

#include "faceSchemeTables.H"
#include "fieldGradient.H"
#include "snGradFaces.H"
#include "snGradScheme.H"

namespace Foam::taylorGauss
{

template<class Type>
class taylorCorrectedSnGrad : public fv::snGradScheme<Type>
{
    const snGradFaces& faces() const
    {
        return meshGeometry::of(this->mesh())
            .template cachedOn<snGradFaces>(nullptr, alpha_, alpha_);
    }

protected:
    //- The damping, which is none at 1
    scalar alpha_ = 1;

public:
    TypeNameNoDebug("taylorCorrected");

    taylorCorrectedSnGrad(const fvMesh& mesh, Istream&)
        : fv::snGradScheme<Type>(mesh)
    {
    }

    tmp<surfaceScalarField> deltaCoeffs(const volField<Type>&) const override
    {
        const auto& own = faces().deltaCoeffs;
        return own.valid() ? own() : this->mesh().nonOrthDeltaCoeffs();
    }

    bool corrected() const noexcept override { return true; }

    tmp<surfaceField<Type>>
    correction(const volField<Type>& field) const override;
};

defineFaceSchemeName(taylorCorrectedSnGrad);

} // namespace Foam::taylorGauss
