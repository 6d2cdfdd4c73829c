// SPDX-License-Identifier: GPL-3.0-or-later

#include "sharedGradient.H"

#include "boundaryGradient.H"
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

//- Each user has a list of its own, so that none pushes out another's.
enum class user : char
{
    faceSchemes,
    pressureSums
};

template<class Type, class Compute>
std::shared_ptr<const tmp<volField<gradientOf<Type>>>> recall(
    const user asking,
    const volField<Type>& field,
    const std::string& how,
    const Compute& compute)
{
    auto& recent =
        meshGeometry::of(field.mesh())
            .template cachedOn<recentGradients<Type>>(nullptr, asking);
    const std::string key = field.name() + ' ' + how;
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
    auto gradient =
        std::make_shared<tmp<volField<gradientOf<Type>>>>(compute());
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

} // namespace

template<class Type>
std::shared_ptr<const tmp<volField<gradientOf<Type>>>>
sharedGradient(const volField<Type>& field, ITstream& entry, const word& name)
{
    const auto scheme = fv::gradScheme<Type>::New(field.mesh(), entry);
    const auto compute = [&] { return solverGradient(scheme(), field, name); };

    // Another library's scheme may depend on more than the field.
    const label inner = innerScheme(entry).start;
    if (inner >= entry.size() ||
        schemeKindOf(nameIn(entry[inner])) != schemeKind::ours)
    {
        return std::make_shared<tmp<volField<gradientOf<Type>>>>(compute());
    }
    return recall(
        user::faceSchemes, field, name + ' ' + textOf(entry), compute);
}

template<class Type>
tmp<volField<gradientOf<Type>>> onceForPressure(
    const volField<Type>& field,
    const word& name,
    const std::string& entryText,
    const std::function<tmp<volField<gradientOf<Type>>>()>& compute)
{
    if (!std::is_same_v<Type, scalar> ||
        !isFluxRequired(field.mesh(), field.name()))
    {
        return compute();
    }
    const auto known =
        recall(user::pressureSums, field, name + ' ' + entryText, compute);
    auto result = newGradient<gradientOf<Type>>(field, name);
    result.ref() == (*known)();
    return result;
}

INSTANTIATE_WHOLE(sharedGradient);
INSTANTIATE_WHOLE(onceForPressure);

} // namespace Foam::taylorGauss
