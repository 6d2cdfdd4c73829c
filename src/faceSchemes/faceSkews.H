// SPDX-License-Identifier: GPL-3.0-or-later
//
// How far each face centre is from the point where "linear" interpolates. Both
// fields are zero on a face that has no cell across it.

#pragma once

#include "faceLoop.H"
#include "meshGeometry.H"

namespace Foam::taylorGauss
{

struct faceSkews
{
    //- From that point to the face centre
    const tmp<surfaceVectorField> vectors;

    explicit faceSkews(const meshGeometry& geometry);

    //- Collective
    static const surfaceVectorField& of(const fvMesh& mesh);
};

struct relativeSkews
{
    //- The skew's length over the distance between the two cell centres
    const tmp<surfaceScalarField> ratios;

    //- For each cell, whether one of its faces has a ratio above a thousandth
    boolList isSkewed;

    explicit relativeSkews(const meshGeometry& geometry);

    //- Collective
    static const relativeSkews& of(const fvMesh& mesh);
};

} // namespace Foam::taylorGauss
