// SPDX-License-Identifier: GPL-3.0-or-later
//
// The only source that uses OpenFOAM's expressions, which openfoam.org lacks.

#include "formula.H"

#include "functionEntries.H"
#include "patchExprDriver.H"
#include "problems.H"
#include "schemeTrial.H"
#include "volumeExprDriver.H"

#include <sstream>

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

//- The length of a call such as max(x) that starts at a place in a text, or 0.
//  With two arguments, min and max work cell by cell.
std::size_t reductionAt(const std::string& text, const std::size_t start)
{
    const auto isInName = [](const unsigned char c)
    { return std::isalnum(c) || c == '_'; };
    if (start && isInName(text[start - 1]))
    {
        return 0;
    }
    const std::size_t nameEnd =
        std::find_if_not(
            text.begin() + std::ptrdiff_t(start), text.end(), isInName) -
        text.begin();
    const std::string name = text.substr(start, nameEnd - start);
    const std::size_t open = text.find_first_not_of(" \t\r\n", nameEnd);
    const auto reductions = {"min",     "max",       "sum",
                             "average", "weightSum", "weightAverage"};
    if (std::find(reductions.begin(), reductions.end(), name) ==
            reductions.end() ||
        open == std::string::npos || text[open] != '(')
    {
        return 0;
    }

    int depth = 0;
    for (std::size_t i = open;
         i < text.size() && !(depth == 1 && text[i] == ','); ++i)
    {
        depth += (text[i] == '(') - (text[i] == ')');
        if (depth == 0)
        {
            return i + 1 - start;
        }
    }
    return 0;
}

//- The value of a reduction over the cells, as an expression
std::string
reducedOverCells(const fvMesh& mesh, const word& name, const std::string& call)
{
    volumeExprDriver driver(mesh);
    parse(driver, name, call);

    // All cells have the same value, but a rank may have no cells
    std::ostringstream text;
    text.precision(std::numeric_limits<scalar>::max_digits10);
    if (driver.result().isType<vector>())
    {
        const vector v = gMax(resultOf<vector>(driver, name, call));
        text << "vector(" << v.x() << ", " << v.y() << ", " << v.z() << ')';
    }
    else
    {
        text << '(' << gMax(resultOf<scalar>(driver, name, call)) << ')';
    }
    return text.str();
}

//- A patch would take max(x) over its own faces, and so get another field than
//  the cells have
std::string
withReductionsFixed(const fvMesh& mesh, const word& name, std::string text)
{
    for (std::size_t i = 0; i < text.size(); ++i)
    {
        if (const std::size_t length = reductionAt(text, i))
        {
            text.replace(
                i, length,
                reducedOverCells(mesh, name, text.substr(i, length)));
        }
    }
    return text;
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
        [name, text = withReductionsFixed(mesh, name, given.value)](
            const fvPatch& patch)
        { return valuesOf<scalar>(patchExprDriver(patch), name, text); }};
}

} // namespace Foam::taylorGauss
