// SPDX-License-Identifier: GPL-3.0-or-later
//
// Runs any gradient scheme without leaving a trace on the mesh.

#pragma once

#include "fieldHelpers.H"
#include "gradOperator.H"

namespace Foam::taylorGauss
{

//- Refuse an entry that is not a gradient scheme
void checkSpelling(const fvMesh& mesh, const string& scheme);

//- True if no rank has an infinity or a NaN. Collective.
template<class Type>
bool isFiniteEverywhere(const Field<Type>& values)
{
    return onAllRanks(
        std::all_of(values.begin(), values.end(), isFinite<Type>));
}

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

//- Deletes the mesh objects of one class that were made during its life
template<class Object>
class cacheScope
{
    const fvMesh& mesh_;
    const wordHashSet before_;

public:
    explicit cacheScope(const fvMesh& mesh)
        : mesh_(mesh),
          before_(mesh.objectRegistry::toc())
    {
    }

    cacheScope(const cacheScope&) = delete;
    void operator=(const cacheScope&) = delete;

    ~cacheScope()
    {
        for (const Object& object : registeredObjects<Object>(mesh_))
        {
            if (!before_.found(dynamic_cast<const regIOobject&>(object).name()))
            {
                discard(mesh_, object);
            }
        }
    }
};

//- Frees what our schemes and the stock ones set up during its life
struct coefficientScope : cacheScope<anyMeshObject>, setUpScope
{
    explicit coefficientScope(const fvMesh& mesh)
        : cacheScope(mesh),
          setUpScope(mesh)
    {
    }
};

} // namespace Foam::taylorGauss
