// SPDX-License-Identifier: GPL-3.0-or-later

#include "fieldGradient.H"

#include "assembledOperator.H"
#include "boundaryGradient.H"
#include "faceSkews.H"
#include "familyGrad.H"
#include "sharedGradient.H"

#include <set>

namespace Foam::taylorGauss
{

namespace
{

//- While one lives, a face scheme is waiting for a field's gradient
class waitingFor
{
    static std::set<const void*>& fields()
    {
        static std::set<const void*> all;
        return all;
    }

    const void* field_;

public:
    waitingFor(
        const regIOobject& field, const word& scheme, const ITstream& entry)
        : field_(&field)
    {
        if (!fields().insert(field_).second)
        {
            FatalIOErrorInFunction(entry)
                << "'" << scheme << "' needs grad(" << field.name()
                << "), but the gradient scheme for that, '"
                << textOf(entry).c_str() << "', needs '" << scheme
                << "' in turn." << nl
                << "    For a Gauss sum with such face values, write "
                   "'conservativeTaylorGauss' in gradSchemes."
                << nl << exit(FatalIOError);
        }
    }

    waitingFor(const waitingFor&) = delete;
    void operator=(const waitingFor&) = delete;

    ~waitingFor() { fields().erase(field_); }
};

//- Only our operators take a tensor whole. Other schemes get its components.
template<class Type>
List<gradientOf<Type>> tensorGradient(
    const volField<Type>& field, const fv::gradScheme<scalar>& scheme)
{
    List<gradientOf<Type>> result(field.size());
    if (const auto* ours = dynamic_cast<const familyGrad<scalar>*>(&scheme))
    {
        assembledOperator<Type>(ours->options(), field).apply(result.data());
        return result;
    }

    for (direction cmpt = 0; cmpt < pTraits<Type>::nComponents; ++cmpt)
    {
        const tmp<volScalarField> values = field.component(cmpt);
        const tmp<volVectorField> part =
            solverGradient(scheme, values(), "grad(" + values().name() + ')');
        forAll(result, celli)
        {
            for (direction d = 0; d < 3; ++d)
            {
                result[celli][d][cmpt] = part()[celli][d];
            }
        }
    }
    return result;
}

} // namespace

template<class Type>
fieldGradient<Type>::fieldGradient(
    const volField<Type>& field,
    const word& scheme,
    const word& key,
    const word& cachedAs)
    : field_(field)
{
    const fvMesh& mesh = field.mesh();
    const word name("grad(" + field.name() + ')');
    ITstream& entry = gradSchemeEntry(mesh, key.empty() ? name : key);
    const waitingFor guard(field, scheme, entry);

    if constexpr (isWhole)
    {
        shared_ =
            sharedGradient(field, entry, cachedAs.empty() ? name : cachedAs);
        gradient_ = storage((*shared_)());
        options_ = placementIn(entry, mesh);
    }
    else
    {
        const auto whole =
            tensorGradient(field, fv::gradScheme<scalar>::New(mesh, entry)());
        options_ = placementIn(entry, mesh);
        const meshGeometry& geometry = meshGeometry::of(mesh);
        gradient_ = partialFields(
            field, placement(field, geometry, options_), geometry, whole);
    }
}

template<class Type>
gradientOf<Type> fieldGradient<Type>::operator[](const label celli) const
{
    if constexpr (isWhole)
    {
        return gradient_()[celli];
    }
    else
    {
        return {
            gradient_[0]()[celli], gradient_[1]()[celli],
            gradient_[2]()[celli]};
    }
}

template<class Type>
Field<Type> fieldGradient<Type>::across(
    const fvPatch& patch, const vectorField& vectors) const
{
    Field<Type> changes(patch.size(), Type(Zero));
    if constexpr (isWhole)
    {
        const auto theirs =
            gradient_().boundaryField()[patch.index()].patchNeighbourField();
        forAll(changes, i)
        {
            changes[i] = along(vectors[i], theirs()[i]);
        }
    }
    else
    {
        // The patch turns each derivative, but not the axis that it was taken
        // along
        for (direction d = 0; d < 3; ++d)
        {
            const auto theirs = gradient_[d]()
                                    .boundaryField()[patch.index()]
                                    .patchNeighbourField();
            forAll(changes, i)
            {
                changes[i] +=
                    along(vectors[i], rotationInto(patch, i))[d] * theirs()[i];
            }
        }
    }
    return changes;
}

template<class Type>
[[gnu::flatten]] void interpolateInside(
    const fieldGradient<Type>& gradient,
    const fvMesh& mesh,
    const surfaceVectorField& vectors,
    Type* const result)
{
    const label* const owners = mesh.owner().cdata();
    const label* const neighbours = mesh.neighbour().cdata();
    const scalar* const weights = mesh.weights().cdata();
    forAll(vectors, facei)
    {
        const Type theirs = along(vectors[facei], gradient[neighbours[facei]]);
        result[facei] =
            theirs +
            weights[facei] *
                (along(vectors[facei], gradient[owners[facei]]) - theirs);
    }
}

template<class Type>
tmp<surfaceField<Type>> fieldGradient<Type>::times(
    const surfaceVectorField& vectors, const word& name) const
{
    const fvMesh& mesh = field_.mesh();
    tmp<surfaceField<Type>> result(new surfaceField<Type>(
        IOobject(name, field_.instance(), mesh), mesh,
        vectors.dimensions() * field_.dimensions() / dimLength,
        calculatedFvsPatchField<Type>::typeName));
    interpolateInside(*this, mesh, vectors, result.ref().data());

    for (const fvPatch& patch : mesh.boundary())
    {
        Field<Type>& values = result.ref().boundaryFieldRef()[patch.index()];
        if (!patch.coupled() ||
            !field_.boundaryField()[patch.index()].coupled())
        {
            values = Type(Zero);
            continue;
        }

        const vectorField& own = vectors.boundaryField()[patch.index()];
        const scalarField& weights =
            mesh.weights().boundaryField()[patch.index()];
        const labelUList& cells = patch.faceCells();
        values = across(patch, own);
        forAll(values, i)
        {
            values[i] +=
                weights[i] * (along(own[i], (*this)[cells[i]]) - values[i]);
        }
    }
    return result;
}

template<class Type>
tmp<surfaceField<Type>> fieldGradient<Type>::toFaceCentres() const
{
    const fvMesh& mesh = field_.mesh();
    auto result = times(faceSkews::of(mesh), "skewCorr(" + field_.name() + ')');
    const boundaryCorrections<Type> corrections = onBoundary();
    forAll(mesh.boundary(), patchi)
    {
        corrections.ofValues(patchi, result.ref().boundaryFieldRef()[patchi]);
    }
    return result;
}

template<class Type>
tmp<surfaceField<Type>>
fieldGradient<Type>::fromUpwind(const surfaceScalarField& flux) const
{
    const fvMesh& mesh = field_.mesh();
    const meshGeometry& geometry = meshGeometry::of(mesh);
    auto& result = *newFaceField<Type>(mesh, "upwindCorr", field_.dimensions());
    const labelUList& owners = mesh.owner();
    const labelUList& neighbours = mesh.neighbour();
    forAll(result, facei)
    {
        const label celli = flux[facei] > 0 ? owners[facei] : neighbours[facei];
        result[facei] = along(
            geometry.faceCentres()[facei] - geometry.cellCentre(celli),
            (*this)[celli]);
    }

    for (const fvPatch& patch : mesh.boundary())
    {
        const label patchi = patch.index();
        if (!patch.coupled() || !field_.boundaryField()[patchi].coupled())
        {
            continue;
        }

        const vectorField fromOwn(patch.Cf() - patch.Cn());
        vectorField fromOther(patch.size(), vector(Zero));
        forAll(patch, i)
        {
            if (geometry.patch(patchi).hasNeighbour(i))
            {
                fromOther[i] =
                    fromOwn[i] - geometry.coupledFace(patchi, i).offset;
            }
        }
        Field<Type>& values = result.boundaryFieldRef()[patchi];
        values = across(patch, fromOther);
        forAll(patch, i)
        {
            if (flux.boundaryField()[patchi][i] > 0)
            {
                values[i] = along(fromOwn[i], (*this)[patch.faceCells()[i]]);
            }
        }
    }
    return tmp<surfaceField<Type>>(&result);
}

INSTANTIATE_CLASS(fieldGradient);

} // namespace Foam::taylorGauss
