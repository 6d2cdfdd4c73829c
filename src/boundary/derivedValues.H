// SPDX-License-Identifier: GPL-3.0-or-later
//
// A field that is calculated from others has forgotten their conditions. Its
// values tell: one that equals its cell's was nearly always copied from it, and
// so sits at the foot.

#pragma once

#include "placement.H"

namespace Foam::taylorGauss
{

template<class Type>
struct derivedPatch
{
    //- The centre, the foot or a fraction, if none, all or some of the values
    //  were copied. All ranks count, so the decomposition does not matter.
    valueAt at = valueAt::centre;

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
