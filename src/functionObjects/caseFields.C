// SPDX-License-Identifier: GPL-3.0-or-later

#include "caseFields.H"

#include "Time.H"
#include "functionObjectPlatform.H"
#include "problems.H"
#include "processorFvPatch.H"

namespace Foam::taylorGauss
{

namespace
{

IOobject unregistered(
    const fvMesh& mesh,
    const word& name,
    const word& time,
    const IOobject::readOption reading)
{
    return IOobject(name, time, mesh, reading, IOobject::NO_WRITE, false);
}

//- The class of a field's file on this rank, or an empty word
word classOnDisk(const fvMesh& mesh, const word& name, const word& time)
{
    return classInHeader(unregistered(mesh, name, time, IOobject::MUST_READ));
}

bool isAtSomeTime(const fvMesh& mesh, const word& name)
{
    const instantList times = mesh.time().times();
    for (label i = returnReduce(times.size(), minOp<label>()); i--;)
    {
        if (onAllRanks(
                classOnDisk(mesh, name, times[i].name()).find("vol") == 0))
        {
            return true;
        }
    }
    return false;
}

//- A file need not hold the values across processor patches. Other conditions
//  stay as written: some cannot work outside their solver.
template<class Type>
anyField withNeighbourValues(volField<Type>* copy)
{
    tmp<volField<Type>> field(copy);
    evaluateSome(
        copy->boundaryFieldRef(), [](const fvPatchField<Type>& condition)
        { return bool(isA<processorFvPatch>(condition.patch())); });
    return anyField(std::move(field));
}

template<class Type>
std::optional<anyField> fromMemory(const fvMesh& mesh, const word& name)
{
    if (!onAllRanks(mesh.foundObject<volField<Type>>(name)))
    {
        return {};
    }
    const auto& field = mesh.lookupObject<volField<Type>>(name);
    if (functionObject::postProcess && UPstream::parRun())
    {
        return withNeighbourValues(new volField<Type>(
            unregistered(mesh, name, field.instance(), IOobject::NO_READ),
            field));
    }
    return anyField(tmp<volField<Type>>(field));
}

template<class Type>
std::optional<anyField>
fromDisk(const fvMesh& mesh, const word& name, const word& className)
{
    if (!onAllRanks(className == volField<Type>::typeName))
    {
        return {};
    }
    return withNeighbourValues(
        readField<Type>(
            unregistered(
                mesh, name, timeNameOf(mesh.time()), IOobject::MUST_READ),
            mesh));
}

//- The first field that a search finds, given a value of each type in turn
template<class Search>
std::optional<anyField> ofAnyType(Search search)
{
    std::optional<anyField> found;
    const auto finds = [&](const auto& type)
    {
        if (auto field = search(type))
        {
            found.emplace(std::move(*field));
        }
        return found.has_value();
    };
    std::apply(
        [&](const auto&... types) { return (... || finds(types)); },
        std::tuple<scalar, vector, sphericalTensor, symmTensor, tensor>());
    return found;
}

} // namespace

std::optional<anyField> findCaseField(const fvMesh& mesh, const string& name)
{
    const word field(name, false);
    const word time = timeNameOf(mesh.time());
    if (auto found = ofAnyType(
            [&](const auto& type)
            { return fromMemory<std::decay_t<decltype(type)>>(mesh, field); }))
    {
        return found;
    }

    const word className = classOnDisk(mesh, field, time);
    if (auto found = ofAnyType(
            [&](const auto& type)
            {
                return fromDisk<std::decay_t<decltype(type)>>(
                    mesh, field, className);
            }))
    {
        return found;
    }

    const std::string missing =
        "Found no cell field '" + name + "' at time " + time;
    const label nWithout =
        returnReduce(label(className.empty()), sumOp<label>());
    if (nWithout == 0)
    {
        refuse(missing + ": the file holds a " + className + ".");
    }
    if (nWithout < UPstream::nProcs())
    {
        refuse(
            missing + " on " + std::to_string(nWithout) + " of the " +
            std::to_string(UPstream::nProcs()) + " ranks.");
    }
    if (!functionObject::postProcess || !isAtSomeTime(mesh, field))
    {
        refuse(missing + ".");
    }
    Warning << missing.c_str() << ". Other times have it." << endl;
    return {};
}

} // namespace Foam::taylorGauss
