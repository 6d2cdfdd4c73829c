// SPDX-License-Identifier: GPL-3.0-or-later

#include "foamExpressions.H"

#ifdef OPENFOAM

#include <patchExprDriver.H>
#include <volumeExprDriver.H>

namespace Foam::taylorGauss
{

namespace
{

template<class Type>
std::optional<Field<Type>>
cellOrFaceValues(const expressions::exprResult& result)
{
    if (!result.isType<Type>() || result.isPointData())
    {
        return {};
    }
    return result.cref<Type>();
}

template<class Driver>
expressionResult parsedBy(Driver&& driver, const std::string& text)
{
    const trapsOff untrapped;
    const std::tuple<
        patchesUnevaluated<scalar>, patchesUnevaluated<vector>,
        patchesUnevaluated<symmTensor>, patchesUnevaluated<tensor>>
        plainAlgebra;

    // Positions have dimensions, which tanh and its like would refuse.
    const bool didCheck = dimensionSet::checking(false);
    const auto failure = errorIn([&] { driver.parse(text); });
    dimensionSet::checking(didCheck);
    if (failure)
    {
        return {"\n" + *failure, {}, {}};
    }
    return {
        "", cellOrFaceValues<scalar>(driver.result()),
        cellOrFaceValues<vector>(driver.result())};
}

} // namespace

std::string readExpression(const dictionary& dict, const word& key)
{
    return expressions::exprString(key, dict);
}

expressionResult evaluateExpression(const fvMesh& mesh, const std::string& text)
{
    return parsedBy(expressions::volumeExprDriver(mesh), text);
}

expressionResult
evaluateExpression(const fvPatch& patch, const std::string& text)
{
    return parsedBy(expressions::patchExprDriver(patch), text);
}

} // namespace Foam::taylorGauss

#else

namespace Foam::taylorGauss
{

std::string readExpression(const dictionary& dict, const word& key)
{
    return dict.lookup<string>(key);
}

expressionResult evaluateExpression(const fvMesh&, const std::string&)
{
    return {" openfoam.org has no expressions.", {}, {}};
}

expressionResult
evaluateExpression(const fvPatch& patch, const std::string& text)
{
    return evaluateExpression(patch.boundaryMesh().mesh(), text);
}

} // namespace Foam::taylorGauss

#endif
