// SPDX-License-Identifier: GPL-3.0-or-later
//
// How far each face centre is from the point where "linear" interpolates. Both
// fields are zero on a face that has no cell across it.

#pragma once

#include "faceLoop.H"

namespace Foam::taylorGauss
{

struct faceSkews
{
    //- From that point to the face centre
    tmp<surfaceVectorField> vectors;

    //- The skew's length over the distance between the two cell centres
    tmp<surfaceScalarField> ratios;

    //- For each cell, whether one of its faces has a ratio above a thousandth
    boolList isSkewed;

    explicit faceSkews(const meshGeometry& geometry)
        : vectors(
              newField<surfaceVectorField>(
                  geometry.mesh(), "taylorGauss:skews", dimLength)),
          ratios(
              newField<surfaceScalarField>(
                  geometry.mesh(), "taylorGauss:ratios", dimless)),
          isSkewed(geometry.mesh().nCells(), false)
    {
        const fvMesh& mesh = geometry.mesh();
        forEachFace(
            mesh,
            [](vector& skew, scalar& ratio, const faceSample& face,
               const scalar weight)
            {
                skew = face.toFace - (1 - weight) * face.offset;
                ratio = mag(skew) / (mag(face.offset) + ROOTVSMALL);
            },
            vectors.ref(), ratios.ref(), geometry, mesh.weights());

        const auto mark =
            [&](const scalarField& values, const labelUList& cells)
        {
            forAll(values, i)
            {
                isSkewed[cells[i]] |= values[i] > 1e-3;
            }
        };
        mark(ratios(), mesh.owner());
        mark(ratios(), mesh.neighbour());
        for (const auto& patch : ratios().boundaryField())
        {
            mark(patch, patch.patch().faceCells());
        }
    }

    //- Collective
    static const faceSkews& of(const fvMesh& mesh)
    {
        return meshGeometry::of(mesh).cached<faceSkews>();
    }
};

} // namespace Foam::taylorGauss
