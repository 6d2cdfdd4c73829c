// SPDX-License-Identifier: GPL-3.0-or-later

#include "sharedGradient.H"

#include "entryReader.H"
#include "gradEntry.H"
#include "meshGeometry.H"

#include <cstring>
#include <list>

namespace Foam::taylorGauss
{

namespace
{

//- All that a gradient of ours reads from a field's conditions
template<class Type>
DynamicList<Type> boundaryState(const volField<Type>& field)
{
    DynamicList<Type> state;
    for (const fvPatchField<Type>& condition : field.boundaryField())
    {
        state.append(condition);
        state.append(
            (condition.coupled() ? condition.patchNeighbourField()
                                 : condition.snGrad())());
    }
    return state;
}

//- Unlike ==, this allows for no round-off and does not trap on a NaN.
template<class Type>
bool haveSameBits(const UList<Type>& a, const UList<Type>& b)
{
    return a.size() == b.size() &&
           (a.empty() || !std::memcmp(a.cdata(), b.cdata(), a.byteSize()));
}

//- A field can change and keep its event number, so its values are kept too.
template<class Type>
struct knownGradient
{
    std::string key;
    wordList conditions;
    List<Type> cells, boundary;
    std::shared_ptr<const tmp<volField<gradientOf<Type>>>> gradient;
};

//- The newest come first. They go when the mesh moves.
template<class Type>
struct recentGradients : std::list<knownGradient<Type>>
{
    explicit recentGradients(const meshGeometry&) {}
};

} // namespace

template<class Type>
std::shared_ptr<const tmp<volField<gradientOf<Type>>>>
sharedGradient(const volField<Type>& field, ITstream& entry, const word& name)
{
    const fvMesh& mesh = field.mesh();
    const auto scheme = fv::gradScheme<Type>::New(mesh, entry);
    const auto compute = [&]
    {
        return std::make_shared<tmp<volField<gradientOf<Type>>>>(
            solverGradient(scheme(), field, name));
    };

    // Another library's scheme may depend on more than the field.
    const label inner = innerScheme(entry).start;
    if (inner >= entry.size() ||
        schemeKindOf(nameIn(entry[inner])) != schemeKind::ours)
    {
        return compute();
    }

    auto& recent =
        meshGeometry::of(mesh).template cachedOn<recentGradients<Type>>(
            nullptr, 0);
    const std::string key = field.name() + ' ' + name + ' ' + textOf(entry);
    const wordList conditions = field.boundaryField().types();
    const DynamicList<Type> boundary = boundaryState(field);
    const auto found = std::find_if(
        recent.begin(), recent.end(),
        [&](const knownGradient<Type>& known) { return known.key == key; });
    if (found != recent.end())
    {
        if (!onAnyRank(
                found->conditions != conditions ||
                !haveSameBits<Type>(found->boundary, boundary) ||
                !haveSameBits<Type>(found->cells, field)))
        {
            recent.splice(recent.begin(), recent, found);
            return found->gradient;
        }
        recent.erase(found);
    }

    // What is no temporary is in OpenFOAM's own cache. Two of a type serve U
    // and its old value, or the pressure and the density.
    auto gradient = compute();
    if (gradient->isTmp())
    {
        // A look-up by name must not find it, as it may be stale by then.
        gradient->ref().checkOut();
        if (recent.size() > 1)
        {
            recent.pop_back();
        }
        recent.push_front(
            {key, conditions, field.primitiveField(), boundary, gradient});
    }
    return gradient;
}

template std::shared_ptr<const tmp<volVectorField>>
sharedGradient(const volScalarField&, ITstream&, const word&);
template std::shared_ptr<const tmp<volTensorField>>
sharedGradient(const volVectorField&, ITstream&, const word&);

} // namespace Foam::taylorGauss
