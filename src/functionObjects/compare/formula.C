// SPDX-License-Identifier: GPL-3.0-or-later
//
// The only source that uses OpenFOAM's expressions, which openfoam.org lacks.

#include "formula.H"

#include "functionEntries.H"
#include "patchExprDriver.H"
#include "problems.H"
#include "schemeTrial.H"
#include "volumeExprDriver.H"

namespace Foam::taylorGauss
{

namespace
{

using expressions::patchExprDriver;
using expressions::volumeExprDriver;

//- Positions have dimensions, which tanh and its like would refuse
class dimensionsUnchecked
{
    const bool didCheck_ = dimensionSet::checking(false);

public:
    dimensionsUnchecked() = default;
    dimensionsUnchecked(const dimensionsUnchecked&) = delete;
    void operator=(const dimensionsUnchecked&) = delete;
    ~dimensionsUnchecked() { dimensionSet::checking(didCheck_); }
};

[[noreturn]] void refuseExpression(
    const word& name, const std::string& text, const std::string& problem)
{
    refuse(
        "In the formula '" + name + "', the expression \"" + text + "\" " +
        problem);
}

template<class Driver>
void parse(Driver& driver, const word& name, const std::string& text)
{
    std::string failure;
    try
    {
        const errorsThrow throwing;
        const trapsOff untrapped;
        const dimensionsUnchecked unchecked;
        const std::tuple<
            patchesUnevaluated<scalar>, patchesUnevaluated<vector>,
            patchesUnevaluated<symmTensor>, patchesUnevaluated<tensor>>
            plainAlgebra;
        driver.parse(text);
    }
    catch (const error& thrown)
    {
        failure = "\n" + thrown.message();
    }
    if (returnReduceOr(!failure.empty()))
    {
        refuseExpression(name, text, "cannot be evaluated:" + failure);
    }
}

template<class Type, class Driver>
Field<Type>
resultOf(const Driver& driver, const word& name, const std::string& text)
{
    if (returnReduceOr(
            !driver.result().template isType<Type>() ||
            driver.result().isPointData()))
    {
        refuseExpression(
            name, text,
            std::string("must give a ") + pTraits<Type>::typeName + ".");
    }
    const Field<Type>& values = driver.result().template cref<Type>();
    if (returnReduceOr(values.size() != driver.size()))
    {
        refuseExpression(name, text, "must give one value for each cell.");
    }
    if (!isFiniteEverywhere(values))
    {
        refuseExpression(name, text, "is not finite everywhere on the mesh.");
    }
    return values;
}

template<class Type, class Driver>
Field<Type> valuesOf(Driver&& driver, const word& name, const std::string& text)
{
    parse(driver, name, text);
    return resultOf<Type>(driver, name, text);
}

} // namespace

std::vector<formula> readFormulas(const dictionary& dict)
{
    std::vector<formula> formulas;
    for (const entry& item : dict.subOrEmptyDict(
             "formulas", keyType::LITERAL, dict.found("formulas")))
    {
        const word name(item.keyword(), false);
        if (!item.isDict())
        {
            IOWarningInFunction(dict)
                << "The entry '" << name
                << "' in 'formulas' is no formula, so only macros can use it. "
                << "A formula is a dictionary with a value and a gradient."
                << endl;
            continue;
        }
        const dictionary& parts = item.dict();
        warnOfUnknownKeys(
            parts, "The formula '" + name + "'",
            {"value", "gradient", "allCells"}, false);
        formulas.push_back(
            {name, expressions::exprString("value", parts),
             expressions::exprString("gradient", parts),
             parts.getOrDefault("allCells", false)});
    }
    return formulas;
}

formulaValues evaluate(const formula& given, const fvMesh& mesh)
{
    const word& name = given.name;
    return {
        valuesOf<scalar>(volumeExprDriver(mesh), name, given.value),
        valuesOf<vector>(volumeExprDriver(mesh), name, given.gradient),
        [name, text = given.value](const fvPatch& patch)
        { return valuesOf<scalar>(patchExprDriver(patch), name, text); }};
}

} // namespace Foam::taylorGauss
