// SPDX-License-Identifier: GPL-3.0-or-later
//
// Runs any gradient scheme without leaving a trace on the mesh.

#pragma once

#include "fieldHelpers.H"
#include "gradOperator.H"
#include "problems.H"

namespace Foam::taylorGauss
{

//- Refuse an entry that is not a gradient scheme
void checkSpelling(const fvMesh& mesh, const string& scheme);

template<class Type>
struct trialResult
{
    tmp<volField<gradientOf<Type>>> gradient;
    scalar secondsPerCall = 0;

    //- Why the scheme cannot run, or empty
    string obstacle;
};

//- Take a gradient, and time a call after the set-up if asked. Collective.
template<class Type>
trialResult<Type> tryScheme(
    const string& scheme,
    const volField<Type>& field,
    const word& name = "compareGradSchemes:grad",
    bool isTimed = false);

//- The same for a scheme that must run. Its role is for the message.
template<class Type>
tmp<volField<gradientOf<Type>>> gradientOrRefusal(
    const std::string& role,
    const string& scheme,
    const volField<Type>& field,
    const word& name)
{
    trialResult<Type> trial = tryScheme(scheme, field, name);
    if (!trial.obstacle.empty())
    {
        refuse(
            "The " + role + " '" + scheme + "' cannot run on the field '" +
            field.name() + "': " + trial.obstacle);
    }
    return std::move(trial.gradient);
}

//- Deletes the objects of stock schemes that were made during its life
struct stockScope
{
    const fvMesh& mesh;
    const wordHashSet before{mesh.objectRegistry::toc()};

    ~stockScope()
    {
        for (const anyMeshObject& object :
             registeredObjects<anyMeshObject>(mesh))
        {
            if (!before.found(dynamic_cast<const regIOobject&>(object).name()))
            {
                discard(mesh, object);
            }
        }
    }
};

//- Frees what our schemes and the stock ones set up during its life
struct coefficientScope : stockScope, setUpScope
{
    explicit coefficientScope(const fvMesh& region)
        : stockScope{region},
          setUpScope(region)
    {
    }
};

} // namespace Foam::taylorGauss
