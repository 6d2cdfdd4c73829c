// SPDX-License-Identifier: GPL-3.0-or-later
//
// A face scheme's results, as one list over the inner faces and all patches.

#pragma once

#include "checks.H"
#include "surfaceFields.H"
#include "surfaceInterpolationScheme.H"

namespace Foam::taylorGauss::test
{

inline void useGradientForAll(const fvMesh& mesh, const string& entry)
{
    gradSchemesToEdit(mesh).merge(
        dictionary(IStringStream("\"grad.*\" " + entry + ';')()));
}

template<class Type>
Field<Type> onAllFaces(const surfaceField<Type>& field)
{
    Field<Type> values(field.primitiveField());
    for (const Field<Type>& patch : field.boundaryField())
    {
        values.append(patch);
    }
    return values;
}

template<class Type>
Field<Type> faceValues(const string& entry, const volField<Type>& field)
{
    ITstream tokens = streamOf(entry);
    return onAllFaces(
        surfaceInterpolationScheme<Type>::New(field.mesh(), tokens)()
            .interpolate(field)());
}

} // namespace Foam::taylorGauss::test
