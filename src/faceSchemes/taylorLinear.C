// SPDX-License-Identifier: GPL-3.0-or-later

#include "taylorLinear.H"

#include "farFeet.H"
#include "setUpLog.H"
#include "wedgeValues.H"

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

    const placement placed(field, geometry);
    const farFeet& isFar = farFeet::of(geometry);
    forAll(placed.patches, patchi)
    {
        const patchPlacement where = placed.patches[patchi];
        if (where.isCoupled() || where.excluded || where.at == valueAt::centre)
        {
            continue;
        }
        Field<Type>& values = result.ref().boundaryFieldRef()[patchi];
        forAll(values, i)
        {
            const label slot = geometry.patches().slot(patchi, i);
            const gradientOf<Type> slope =
                gradient[geometry.patch(patchi).cells[i]];
            if (where.at == valueAt::wedge)
            {
                const wedgeValue turned = wedgeValueOf(geometry, patchi, i);
                values[i] = transform(
                    turned.rotation,
                    Type(along(turned.toCentre & turned.rotation, slope)));
            }
            else if (!isFar[slot])
            {
                values[i] = placed.riseToCentre(
                    patchi, slot, geometry.face(patchi, i), slope);
            }
        }
    }
    return result;
}

} // namespace Foam::taylorGauss
