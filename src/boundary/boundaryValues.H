// SPDX-License-Identifier: GPL-3.0-or-later
//
// The boundary values that gradients and limiters work with.

#pragma once

#include "placement.H"

namespace Foam::taylorGauss
{

//- The value of the sample in each slot. Collective, as an AMI interpolates.
template<class Type>
List<Type> boundaryValues(const volField<Type>& field, const placement& placed);

//- By slot, the values from which cellLimited takes its bounds: those of the
//  patches, not mirrored, rescaled or turned. Collective.
template<class Type>
List<Type>
stockBoundaryValues(const volField<Type>& field, const meshGeometry& geometry);

//- The value across each face of a coupled patch, at boundarySlot::offset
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

faceSource sourceOf(const placement& placed, const boundarySlot& face);

//- Turn the samples' values into those that bound the cells of a limiter.
//  Returns the offsets at which it checks them, by slot.
template<class Type>
vectorField boundsForLimiter(
    const volField<Type>& field, const placement& placed, UList<Type>& values);

} // namespace Foam::taylorGauss
