// SPDX-License-Identifier: GPL-3.0-or-later
//
// Short forms for what several folders ask of OpenFOAM. It is not installed.

#pragma once

#include "foamCompatibility.H"

#include <array>
#include <cstdio>
#include <optional>

// These instantiate a function template, or a class template.
#define INSTANTIATE(f, Type) template decltype(f<Type>) f<Type>
#define INSTANTIATE_WHOLE(f)                                                   \
    INSTANTIATE(f, scalar);                                                    \
    INSTANTIATE(f, vector)
#define INSTANTIATE_ALL(f)                                                     \
    INSTANTIATE_WHOLE(f);                                                      \
    INSTANTIATE(f, sphericalTensor);                                           \
    INSTANTIATE(f, symmTensor);                                                \
    INSTANTIATE(f, tensor)
#define INSTANTIATE_CLASS(C)                                                   \
    template class C<scalar>;                                                  \
    template class C<vector>;                                                  \
    template class C<sphericalTensor>;                                         \
    template class C<symmTensor>;                                              \
    template class C<tensor>

namespace Foam::taylorGauss
{

//- True for the types whose gradient OpenFOAM can hold in one field
template<class Type>
constexpr bool isWhole =
    std::is_same_v<Type, scalar> || std::is_same_v<Type, vector>;

//- For a field of the present time that no look-up can find
inline IOobject unregistered(
    const fvMesh& mesh,
    const word& name,
    const IOobject::readOption reading = IOobject::NO_READ)
{
    return {name,    timeNameOf(mesh.time()), mesh,
            reading, IOobject::NO_WRITE,      false};
}

//- Such a field, of zeros and with calculated patches
template<class Field>
tmp<Field>
newField(const fvMesh& mesh, const word& name, const dimensionSet& units)
{
    return tmp<Field>(new Field(
        unregistered(mesh, name), mesh,
        dimensioned<typename Field::value_type>("zero", units, Zero)));
}

//- Pass a field's cell values across the coupled patches. Collective.
inline void evaluateCoupled(volScalarField& field)
{
    evaluateSome(
        field.boundaryFieldRef(),
        [](const auto& condition) { return condition.patch().coupled(); });
}

//- The message of the fatal error that some work raises, if it does
template<class Work>
std::optional<std::string> errorIn(const Work& work, const bool mayCatch = true)
{
    try
    {
        const errorsThrow throwing(mayCatch);
        work();
        return {};
    }
    catch (const error& failure)
    {
        return failure.message();
    }
}

//- A number in a format of printf
inline std::string printed(const char* format, const scalar value)
{
    std::array<char, 32> text{};
    std::snprintf(text.data(), text.size(), format, double(value));
    return text.data();
}

//- True if a list has an item
template<class Items, class Item>
bool contains(const Items& items, const Item& item)
{
    return std::find(items.begin(), items.end(), item) != items.end();
}

//- True if no rank has an infinity or a NaN. Collective.
template<class Type>
bool isFiniteEverywhere(const UList<Type>& values)
{
    return onAllRanks(
        std::all_of(values.begin(), values.end(), isFinite<Type>));
}

//- Each rank gives a number and a vector, and all get the vector that came with
//  the largest number. Of the ranks that tie, the first gives it. Collective.
inline vector vectorOfLargest(const scalar number, const vector& ours)
{
    const label rank = UPstream::myProcNo();
    const bool isLargest = number == returnReduce(number, maxOp<scalar>());
    const label giver =
        returnReduce(isLargest ? rank : labelMax, minOp<label>());
    return returnReduce(giver == rank ? ours : vector::zero, sumOp<vector>());
}

} // namespace Foam::taylorGauss
