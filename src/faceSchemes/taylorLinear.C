// SPDX-License-Identifier: GPL-3.0-or-later

#include "taylorLinear.H"

#include "setUpLog.H"

namespace Foam::taylorGauss
{

namespace
{

//- From where "linear" interpolates to each face centre
struct skewVectors
{
    surfaceVectorField skews;

    explicit skewVectors(const meshGeometry& geometry)
        : skews(
              IOobject(
                  "taylorGauss:skews",
                  geometry.mesh().pointsInstance(),
                  geometry.mesh(),
                  IOobject::NO_READ,
                  IOobject::NO_WRITE,
                  false),
              geometry.mesh(),
              dimensionedVector(dimLength, Zero))
    {
        const fvMesh& mesh = geometry.mesh();
        const surfaceScalarField& weights = mesh.weights();
        forAll(skews, facei)
        {
            const faceSample face = geometry.innerFace(facei);
            skews[facei] = face.toFace - (1 - weights[facei]) * face.offset;
        }

        forAll(mesh.boundary(), patchi)
        {
            const patchGeometry& patch = geometry.patch(patchi);
            vectorField& values = skews.boundaryFieldRef()[patchi];
            forAll(values, i)
            {
                if (patch.hasNeighbour(i))
                {
                    const faceSample face = geometry.coupledFace(patchi, i);
                    values[i] =
                        face.toFace -
                        (1 - weights.boundaryField()[patchi][i]) * face.offset;
                }
            }
        }
    }
};

} // namespace

#define REGISTER(Type)                                                         \
    template<>                                                                 \
    const word taylorLinear<Type>::typeName(typeName_());                      \
    const surfaceInterpolationScheme<Type>::addMeshConstructorToTable<         \
        taylorLinear<Type>>                                                    \
        addTaylorLinear##Type;                                                 \
    const surfaceInterpolationScheme<Type>::addMeshFluxConstructorToTable<     \
        taylorLinear<Type>>                                                    \
        addTaylorLinearWithFlux##Type;
FOR_EACH_FIELD_TYPE(REGISTER)
#undef REGISTER

template<class Type>
tmp<surfaceField<Type>>
taylorLinear<Type>::correction(const volField<Type>& field) const
{
    const fvMesh& mesh = this->mesh();
    logSelection(mesh, typeName);
    const fieldGradient<Type> gradient(field, typeName);
    const meshGeometry& geometry = meshGeometry::of(mesh);
    auto result = gradient.times(
        geometryCache(mesh).get<skewVectors>("", geometry).skews,
        "skewCorr(" + field.name() + ')');

    const boundaryCorrections<Type> corrections = gradient.onBoundary();
    forAll(mesh.boundary(), patchi)
    {
        corrections.ofValues(patchi, result.ref().boundaryFieldRef()[patchi]);
    }
    return result;
}

} // namespace Foam::taylorGauss
