// SPDX-License-Identifier: GPL-3.0-or-later
//
// The boundary values that gradients and limiters work with.

#pragma once

#include "farFeet.H"
#include "placement.H"

namespace Foam::taylorGauss
{

//- The value of the sample in each slot. Collective, as an AMI interpolates.
template<class Type>
List<Type> boundaryValues(
    const volField<Type>& field,
    const placement& placed,
    const meshGeometry& geometry);

//- By slot, the values from which cellLimited takes its bounds: those of the
//  patches, not mirrored, rescaled or turned. Collective.
template<class Type>
List<Type>
stockBoundaryValues(const volField<Type>& field, const meshGeometry& geometry);

//- The value across each face of a coupled patch, at patchGeometry::offsets
template<class Type>
tmp<Field<Type>> neighbourValues(
    const fvPatchField<Type>& condition, const meshGeometry& geometry);

//- What boundaryValues makes a face's sample of, apart from an interface's jump
struct faceSource
{
    scalar ofPatchValue;
    scalar ofOwnCell;

    //- True if the patch's value is that of one cell across the face
    bool isCellAcross;
};

faceSource
sourceOf(const placement& placed, const meshGeometry& geometry, patchFace face);

//- By slot: the values that bound the cells of a limiter, and the offsets at
//  which it checks them
template<class Type>
struct boundaryChecks
{
    Field<Type> bounds;
    vectorField toChecks;

    //- From the samples' values
    boundaryChecks(
        const volField<Type>& field,
        const placement& placed,
        const meshGeometry& geometry,
        const farFeet& centred,
        const UList<Type>& values);
};

//- For a Gauss sum over a patch that is not coupled: by how much the value at a
//  face's centre exceeds that of its cell
template<class Type>
struct risesToCentres
{
    const fvPatchField<Type>& condition;
    const placement& placed;
    const meshGeometry& geometry;
    const farFeet& centred;

    //- False if the gradient that is given is only a zero
    bool hasGradient;

    Type operator()(const label i, const gradientOf<Type>& g) const
    {
        const label patchi = condition.patch().index();
        const patchGeometry& patch = geometry.patch(patchi);
        const patchPlacement where = placed.patches[patchi];
        const auto given = [&]() -> Type
        { return condition[i] - condition.primitiveField()[patch.cells[i]]; };
        if (where.at == valueAt::centre && !where.excluded && !patch.isShared)
        {
            return given();
        }

        // A wedge's value is the cell's, turned. It belongs neither to the foot
        // nor to the face centre, so the gradient alone does better.
        const boundaryFace face = geometry.face(patchi, i);
        if (where.excluded || face.share == 0 ||
            (where.at == valueAt::wedge && hasGradient))
        {
            return along(face.toFoot + face.slide, g);
        }
        const label slot = geometry.patches().slot(patchi, i);
        return where.at == valueAt::centre || centred[slot]
                   ? given()
                   : Type(given() + placed.riseToCentre(patchi, slot, face, g));
    }
};

} // namespace Foam::taylorGauss
