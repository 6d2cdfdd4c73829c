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
struct waitingFor
{
    static inline std::set<const void*> fields;
    const void* const waiting;

    waitingFor(
        const regIOobject& field, const word& scheme, const ITstream& entry)
        : waiting(&field)
    {
        if (!fields.insert(waiting).second)
        {
            failAt(
                entry,
                "'" + scheme + "' needs grad(" + field.name() +
                    "), but the gradient scheme for that, '" + textOf(entry) +
                    "', needs '" + scheme +
                    "' in turn.\n    For a Gauss sum with such face values, "
                    "write 'conservativeTaylorGauss' in gradSchemes.");
        }
    }

    ~waitingFor() { fields.erase(waiting); }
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

    if constexpr (isWhole<Type>)
    {
        whole_ =
            sharedGradient(field, entry, cachedAs.empty() ? name : cachedAs);
        cells_ = whole()().cdata();
        options_ = placementIn(entry, mesh);
    }
    else
    {
        ofTensor_ =
            tensorGradient(field, fv::gradScheme<scalar>::New(mesh, entry)());
        cells_ = ofTensor_.cdata();
        options_ = placementIn(entry, mesh);
        partials_ = partialFields(field, placement(field, options_), ofTensor_);
    }
}

template<class Type>
List<gradientOf<Type>> fieldGradient<Type>::across(const fvPatch& patch) const
{
    const auto theirs = [&](const auto& field)
    { return field().boundaryField()[patch.index()].patchNeighbourField(); };
    if constexpr (isWhole<Type>)
    {
        return theirs(whole())();
    }
    else
    {
        // The patch turns each derivative, but not the axis that it was taken
        // along
        List<gradientOf<Type>> result(patch.size(), gradientOf<Type>(Zero));
        for (direction d = 0; d < 3; ++d)
        {
            const Field<Type> part(theirs(partials_[d]));
            forAll(part, i)
            {
                addOuter(
                    result[i], partial(rotationInto(patch, i).T(), d), part[i]);
            }
        }
        return result;
    }
}

//- Both sides are zero on a patch whose condition is not coupled.
template<class Type>
auto atFaces(const fieldGradient<Type>& gradient, const label patchi)
{
    const fvMesh& mesh = gradient.field().mesh();
    const bool isOpen =
        patchi < 0 || gradient.field().boundaryField()[patchi].coupled();
    auto across = isOpen && patchi >= 0
                      ? gradient.across(mesh.boundary()[patchi])
                      : List<gradientOf<Type>>();
    return [isOpen, at = atFaces(mesh, patchi, gradient, std::move(across))](
               const label i)
    {
        const gradientOf<Type> zero(Zero);
        return isOpen ? at(i) : bothSides<gradientOf<Type>>{zero, zero};
    };
}

template<class Type>
tmp<surfaceField<Type>> fieldGradient<Type>::times(
    const surfaceVectorField& vectors, const word& name) const
{
    const fvMesh& mesh = field_.mesh();
    auto result = newField<surfaceField<Type>>(
        mesh, name, vectors.dimensions() * field_.dimensions() / dimLength);
    forEachFace(
        mesh,
        [](Type& value, const vector& v, const scalar weight, const auto& g)
        {
            const Type theirs = along(v, g.other);
            value = theirs + weight * (along(v, g.own) - theirs);
        },
        result.ref(), vectors, mesh.weights(), *this);
    return result;
}

template<class Type>
tmp<surfaceField<Type>> fieldGradient<Type>::toFaceCentres() const
{
    const fvMesh& mesh = field_.mesh();
    auto result =
        times(faceSkews::of(mesh).vectors(), "skewCorr(" + field_.name() + ')');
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
    auto result =
        newField<surfaceField<Type>>(mesh, "upwindCorr", field_.dimensions());
    forEachFace(
        mesh,
        [](Type& value, const scalar flow, const faceSample& face,
           const auto& g)
        {
            value = flow > 0 ? along(face.toFace, g.own)
                             : along(face.toFace - face.offset, g.other);
        },
        result.ref(), flux, meshGeometry::of(mesh), *this);
    return result;
}

INSTANTIATE_CLASS(fieldGradient);

} // namespace Foam::taylorGauss
