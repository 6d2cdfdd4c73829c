// SPDX-License-Identifier: GPL-3.0-or-later
//
// A field that is calculated from others has forgotten their conditions. Its
// values tell: one that equals its cell's was nearly always copied from it, and
// so sits at the foot.

#pragma once

#include "foamCompatibility.H"
#include "meshGeometry.H"

namespace Foam::taylorGauss
{

enum class copiedFaces : char
{
    none,
    some,
    all
};

template<class Type>
struct derivedPatch
{
    //- Over all ranks, so that the decomposition does not matter
    copiedFaces copied = copiedFaces::none;

    //- If some were copied: 0 for those faces, and 1 for the others
    scalarField fractions;

    //- The velocity's condition, if the patch holds just its values, as HbyA
    //  does
    const fvPatchField<Type>* parent = nullptr;
};

//- For some patches that all ranks have. Collective.
template<class Type>
List<derivedPatch<Type>> traceDerivedValues(
    const volField<Type>& field,
    const meshGeometry& geometry,
    const labelUList& patches);

} // namespace Foam::taylorGauss
