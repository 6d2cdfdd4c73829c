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

//- The class of a field's file on this rank, or an empty word
word classOnDisk(const fvMesh& mesh, const word& name, const word& time)
{
    return classInHeader(IOobject(name, time, mesh, IOobject::MUST_READ));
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

//- A field of one of these types: from the file of this class, or from memory
//  if the class is null
template<class Type, class... Others>
std::optional<anyField>
fieldOf(const fvMesh& mesh, const word& name, const word* const className)
{
    const volField<Type>* const field = registeredField<Type>(mesh, name);
    if (className && onAllRanks(*className == volField<Type>::typeName))
    {
        return withNeighbourValues(
            readField<Type>(
                unregistered(mesh, name, IOobject::MUST_READ), mesh));
    }
    if (!className && onAllRanks(field))
    {
        return functionObject::postProcess && UPstream::parRun()
                   ? withNeighbourValues(
                         new volField<Type>(unregistered(mesh, name), *field))
                   : anyField(tmp<volField<Type>>(*field));
    }
    if constexpr (sizeof...(Others) > 0)
    {
        return fieldOf<Others...>(mesh, name, className);
    }
    return {};
}

} // namespace

std::optional<anyField> findCaseField(const fvMesh& mesh, const string& name)
{
    const word field(name, false);
    const word time = timeNameOf(mesh.time());
    const auto find =
        fieldOf<scalar, vector, sphericalTensor, symmTensor, tensor>;
    if (auto found = find(mesh, field, nullptr))
    {
        return found;
    }
    const word className = classOnDisk(mesh, field, time);
    if (auto found = find(mesh, field, &className))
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
