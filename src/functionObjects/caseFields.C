// SPDX-License-Identifier: GPL-3.0-or-later
//
// The fields that are fields of the case.

#include "Time.H"
#include "processorFvPatch.H"
#include "schemeTrial.H"
#include "testField.H"

namespace Foam::taylorGauss
{

namespace
{

//- The solver's own field, or a copy from disk, or null
template<class Type>
tmp<volField<Type>> findField(const fvMesh& mesh, const word& name)
{
    if (const auto* loaded = mesh.findObject<volField<Type>>(name))
    {
        return tmp<volField<Type>>(*loaded);
    }

    IOobject file(
        name, mesh.time().timeName(), mesh, IOobject::MUST_READ,
        IOobject::NO_WRITE, false);
    if (!returnReduceAnd(file.typeHeaderOk<volField<Type>>(true, true, false)))
    {
        return nullptr;
    }

    // Other conditions stay as written: some cannot work outside their solver
    const errorsThrow exiting(false);
    auto field = tmp<volField<Type>>::New(file, mesh, false);
    field.ref().boundaryFieldRef().template evaluateCoupled<processorFvPatch>();
    return field;
}

template<class Type>
testField withReference(
    const string& name, tmp<volField<Type>> field, const string& reference)
{
    trialResult<Type> trial = tryScheme(reference, field());
    if (!trial.obstacle.empty())
    {
        refuse(
            "The reference scheme '" + reference +
            "' cannot run on the field '" + name + "': " + trial.obstacle);
    }
    return testFieldOf<Type>{
        name,
        "difference from " + reference,
        std::move(field),
        std::move(trial.gradient),
        bitSet(),
        false};
}

} // namespace

testField
caseField(const fvMesh& mesh, const string& name, const string& reference)
{
    const word fieldName(name, false);
    if (auto field = findField<scalar>(mesh, fieldName))
    {
        return withReference<scalar>(name, std::move(field), reference);
    }
    if (auto field = findField<vector>(mesh, fieldName))
    {
        return withReference<vector>(name, std::move(field), reference);
    }
    refuse(
        "Found no volScalarField or volVectorField '" + name + "' at time " +
        mesh.time().timeName() + ".");
}

} // namespace Foam::taylorGauss
