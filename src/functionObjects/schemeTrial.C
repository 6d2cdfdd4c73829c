// SPDX-License-Identifier: GPL-3.0-or-later

#include "schemeTrial.H"

#include "coupledPolyPatch.H"
#include "functionEntries.H"
#include "gradScheme.H"
#include "problems.H"
#include "stringOps.H"

#include <chrono>

namespace Foam::taylorGauss
{

namespace
{

//- The stock point and edge stencils abort on a patch with a transform
bool stockStencilWouldAbort(const fvMesh& mesh, const string& scheme)
{
    bool isAnyTransformed = false;
    for (const polyPatch& patch : polyPatches(mesh))
    {
        const auto* coupled = dynamic_cast<const coupledPolyPatch*>(&patch);
        isAnyTransformed |= coupled && hasTransform(*coupled);
    }
    return scheme.find("CellsLeastSquares") != string::npos &&
           onAnyRank(isAnyTransformed);
}

template<class Type>
scalar secondsPerCall(
    const fv::gradScheme<Type>& scheme,
    const volField<Type>& field,
    const word& name)
{
    using clock = std::chrono::steady_clock;
    constexpr int nTimedCalls = 3;

    std::chrono::duration<double> fastest = std::chrono::hours(24);
    for (int call = 0; call < nTimedCalls; ++call)
    {
        const clock::time_point start = clock::now();
        freshGradient(scheme, field, name).clear();
        fastest = std::min<decltype(fastest)>(fastest, clock::now() - start);
    }
    return returnReduce(scalar(fastest.count()), maxOp<scalar>());
}

} // namespace

void checkSpelling(const fvMesh& mesh, const string& scheme)
{
    const errorsThrow throwing;
    try
    {
        ITstream entry = streamOf(scheme);
        if (entry.empty())
        {
            refuse("Found an empty name where a gradient scheme should be.");
        }
        fv::gradScheme<scalar>::New(mesh, entry);
        if (entry.tokenIndex() < entry.size())
        {
            refuse(
                "Cannot use the scheme '" + scheme +
                "': " + quoted(entry[entry.tokenIndex()]) + " is left over.");
        }
    }
    catch (const IOerror& failure)
    {
        refuse("Cannot use the scheme '" + scheme + "':\n" + failure.message());
    }
    catch (const error&)
    {
        // It is well spelt, and what it lacks, such as a flux, may come later
        return;
    }
}

template<class Type>
trialResult<Type> tryScheme(
    const string& scheme,
    const volField<Type>& field,
    const word& name,
    const bool isTimed)
{
    trialResult<Type> result;
    if (stockStencilWouldAbort(field.mesh(), scheme))
    {
        result.obstacle = "its stencil cannot cross a patch with a transform";
        return result;
    }

    const auto failure = errorIn(
        [&]
        {
            ITstream entry = streamOf(scheme);
            const auto selected =
                fv::gradScheme<Type>::New(field.mesh(), entry);

            // From here on, an error caught on some ranks would hang the others
            const errorsThrow throwingInSerial(!UPstream::parRun());
            result.gradient = freshGradient(selected(), field, name);
            if (!isFiniteEverywhere(result.gradient().primitiveField()))
            {
                result.obstacle = "its result is not finite";
            }
            else if (isTimed)
            {
                result.secondsPerCall = secondsPerCall(selected(), field, name);
            }
        });
    if (failure)
    {
        const std::string text = stringOps::trim(*failure);
        result.obstacle = text.substr(0, text.find('\n'));
    }
    return result;
}

INSTANTIATE_WHOLE(tryScheme);

} // namespace Foam::taylorGauss
