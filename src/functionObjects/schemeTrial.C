// SPDX-License-Identifier: GPL-3.0-or-later

#include "schemeTrial.H"

#include "clockValue.H"
#include "comparisonSettings.H"
#include "coupledPolyPatch.H"
#include "entryReader.H"
#include "gradScheme.H"
#include "sigFpe.H"
#include "stringOps.H"

namespace Foam::taylorGauss
{

namespace
{

//- The stock point and edge stencils abort on a patch with a transform
bool stockStencilWouldAbort(const fvMesh& mesh, const string& scheme)
{
    bool hasTransform = false;
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        const auto* coupled = isA<coupledPolyPatch>(patch);
        hasTransform |=
            coupled && (!coupled->parallel() || coupled->separated());
    }
    return scheme.contains("CellsLeastSquares") && returnReduceOr(hasTransform);
}

string firstLineOf(const error& failure)
{
    const std::string text = stringOps::trim(failure.message());
    return text.substr(0, text.find('\n'));
}

//- Null, with the reason, if a well-spelt scheme lacks something that it needs
template<class Type>
tmp<fv::gradScheme<Type>>
select(const fvMesh& mesh, ITstream& entry, string& obstacle)
{
    try
    {
        const errorsThrow throwing;
        return fv::gradScheme<Type>::New(mesh, entry);
    }
    catch (const IOerror& failure)
    {
        refuse(
            "Cannot use the scheme '" + textOf(entry) + "':\n" +
            failure.message());
    }
    catch (const error& failure)
    {
        obstacle = firstLineOf(failure);
    }
    return nullptr;
}

template<class Type>
void run(
    const fv::gradScheme<Type>& scheme,
    const volField<Type>& field,
    trialResult<Type>& result)
{
    constexpr int nTimedCalls = 3;
    const word name("compareGradSchemes:grad");

    result.gradient.transfer(
        scheme.calcGrad(field, name).ref().primitiveFieldRef());

    result.secondsPerCall = GREAT;
    for (int call = 0; call < nTimedCalls; ++call)
    {
        const clockValue start(true);
        scheme.calcGrad(field, name).clear();
        result.secondsPerCall =
            min(result.secondsPerCall, scalar(start.elapsedTime()));
    }
    reduce(result.secondsPerCall, maxOp<scalar>());
}

} // namespace

void checkSpelling(const fvMesh& mesh, const string& scheme)
{
    ITstream entry(scheme);
    if (entry.empty())
    {
        refuse("Found an empty name where a gradient scheme should be.");
    }

    string obstacle;
    if (select<scalar>(mesh, entry, obstacle) && entry.nRemainingTokens())
    {
        refuse(
            "Cannot use the scheme '" + scheme + "': " + quoted(entry.peek()) +
            " is left over.");
    }
}

template<class Type>
trialResult<Type> tryScheme(const string& scheme, const volField<Type>& field)
{
    trialResult<Type> result;
    if (stockStencilWouldAbort(field.mesh(), scheme))
    {
        result.obstacle = "its stencil cannot cross a patch with a transform";
        return result;
    }

    ITstream entry(scheme);
    const auto selected = select<Type>(field.mesh(), entry, result.obstacle);
    if (!selected)
    {
        return result;
    }

    try
    {
        // An error caught on some ranks would hang the others
        const errorsThrow throwing(!UPstream::parRun());
        const sigFpe::ignore untrapped;
        run(selected(), field, result);
    }
    catch (const error& failure)
    {
        result.obstacle = firstLineOf(failure);
    }

    if (!isFiniteEverywhere(result.gradient))
    {
        result.obstacle = "its result is not finite";
    }
    return result;
}

template trialResult<scalar> tryScheme(const string&, const volScalarField&);
template trialResult<vector> tryScheme(const string&, const volVectorField&);

} // namespace Foam::taylorGauss
