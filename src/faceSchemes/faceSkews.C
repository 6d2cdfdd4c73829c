// SPDX-License-Identifier: GPL-3.0-or-later

#include "faceSkews.H"

namespace Foam::taylorGauss
{

namespace
{

//- A field with valueOf(skew, offset between the cells) at each face
template<class Type, class ValueOf>
tmp<surfaceField<Type>> fieldOfSkews(
    const meshGeometry& geometry, const dimensionSet& units, ValueOf valueOf)
{
    const auto valueAtFace = [&](const faceSample& face, const scalar weight)
    { return valueOf(face.toFace - (1 - weight) * face.offset, face.offset); };

    const fvMesh& mesh = geometry.mesh();
    const surfaceScalarField& weights = mesh.weights();
    auto& result = *newFaceField<Type>(mesh, "taylorGauss:skews", units);
    forAll(result, facei)
    {
        result[facei] = valueAtFace(geometry.innerFace(facei), weights[facei]);
    }

    forAll(mesh.boundary(), patchi)
    {
        Field<Type>& values = result.boundaryFieldRef()[patchi];
        forAll(values, i)
        {
            if (geometry.patch(patchi).hasNeighbour(i))
            {
                values[i] = valueAtFace(
                    geometry.coupledFace(patchi, i),
                    weights.boundaryField()[patchi][i]);
            }
        }
    }
    return tmp<surfaceField<Type>>(&result);
}

} // namespace

faceSkews::faceSkews(const meshGeometry& geometry)
    : vectors(
          fieldOfSkews<vector>(
              geometry,
              dimLength,
              [](const vector& skew, const vector&) { return skew; }))
{
}

const surfaceVectorField& faceSkews::of(const fvMesh& mesh)
{
    return meshGeometry::of(mesh).cached<faceSkews>().vectors();
}

relativeSkews::relativeSkews(const meshGeometry& geometry)
    : ratios(
          fieldOfSkews<scalar>(
              geometry,
              dimless,
              [](const vector& skew, const vector& offset)
              { return mag(skew) / (mag(offset) + ROOTVSMALL); })),
      isSkewed(geometry.mesh().nCells(), false)
{
    const auto mark = [&](const scalarField& values, const labelUList& cells)
    {
        forAll(values, i)
        {
            isSkewed[cells[i]] = isSkewed[cells[i]] || values[i] > 1e-3;
        }
    };
    mark(ratios(), geometry.mesh().owner());
    mark(ratios(), geometry.mesh().neighbour());
    for (const auto& patch : ratios().boundaryField())
    {
        mark(patch, patch.patch().faceCells());
    }
}

const relativeSkews& relativeSkews::of(const fvMesh& mesh)
{
    return meshGeometry::of(mesh).cached<relativeSkews>();
}

} // namespace Foam::taylorGauss
