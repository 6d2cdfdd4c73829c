// SPDX-License-Identifier: GPL-3.0-or-later
//
// Runs any gradient scheme without leaving a trace on the mesh.

#pragma once

#include "coefficientSet.H"

namespace Foam::taylorGauss
{

//- Refuse an entry that is not a gradient scheme
void checkSpelling(const fvMesh& mesh, const string& scheme);

//- Collective
template<class Type>
bool isFinite(const Field<Type>& values)
{
    const auto isAllFinite = [](const Type& value)
    {
        for (direction d = 0; d < pTraits<Type>::nComponents; ++d)
        {
            if (!std::isfinite(component(value, d)))
            {
                return false;
            }
        }
        return true;
    };
    return returnReduceAnd(
        std::all_of(values.begin(), values.end(), isAllFinite));
}

template<class Type>
struct trialResult
{
    Field<gradientOf<Type>> gradient;
    scalar secondsPerCall = 0;

    //- Why the scheme cannot run, or empty
    string obstacle;
};

//- Collective. The time is that of a call after the set-up.
template<class Type>
trialResult<Type> tryScheme(const string& scheme, const volField<Type>& field);

//- Deletes the mesh objects of one class that were made during its life
template<class Object>
class cacheScope
{
    const fvMesh& mesh_;
    const wordHashSet before_;

public:
    explicit cacheScope(const fvMesh& mesh)
        : mesh_(mesh),
          before_(mesh.thisDb().toc())
    {
    }

    cacheScope(const cacheScope&) = delete;
    void operator=(const cacheScope&) = delete;

    ~cacheScope()
    {
        for (const Object& object : registeredObjects<Object>(mesh_))
        {
            if (!before_.found(object.name()))
            {
                discard(mesh_, object);
            }
        }
    }
};

//- For our coefficients and for those of stock schemes
struct coefficientScope : cacheScope<coefficientSet>,
                          cacheScope<GeometricMeshObject<fvMesh>>
{
    explicit coefficientScope(const fvMesh& mesh)
        : cacheScope<coefficientSet>(mesh),
          cacheScope<GeometricMeshObject<fvMesh>>(mesh)
    {
    }
};

using addressingScope = cacheScope<TopologicalMeshObject<fvMesh>>;

} // namespace Foam::taylorGauss
