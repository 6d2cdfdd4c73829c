// SPDX-License-Identifier: GPL-3.0-or-later

#include "formula.H"

#include "foamExpressions.H"
#include "functionEntries.H"
#include "problems.H"
#include "schemeTrial.H"

#include <regex>
#include <sstream>

namespace Foam::taylorGauss
{

namespace
{

[[noreturn]] void refuseExpression(
    const word& name, const std::string& text, const std::string& problem)
{
    refuse(
        "In the formula '" + name + "', the expression \"" + text + "\" " +
        problem);
}

//- Evaluate an expression in the cells of a mesh, or on a patch.
template<class Place>
expressionResult
parse(const Place& place, const word& name, const std::string& text)
{
    expressionResult result = evaluateExpression(place, text);
    if (onAnyRank(!result.failure.empty()))
    {
        refuseExpression(name, text, "cannot be evaluated:" + result.failure);
    }
    return result;
}

template<class Type>
Field<Type> checked(
    const std::optional<Field<Type>>& result,
    const label size,
    const word& name,
    const std::string& text)
{
    if (onAnyRank(!result))
    {
        refuseExpression(
            name, text,
            std::string("must give a ") + pTraits<Type>::typeName + ".");
    }
    Field<Type> values(result.value_or(Field<Type>()));
    if (onAnyRank(values.size() != size))
    {
        refuseExpression(name, text, "must give one value for each cell.");
    }
    if (!isFiniteEverywhere(values))
    {
        refuseExpression(name, text, "is not finite everywhere on the mesh.");
    }
    return values;
}

//- The length of a call such as max(x) that starts at a place in a text, or 0.
//  With two arguments, min and max work cell by cell.
std::size_t reductionAt(const std::string& text, const std::size_t start)
{
    static const std::regex call(
        R"(\b(min|max|sum|average|weight(Sum|Average))\s*\()");
    using namespace std::regex_constants;
    const auto flags =
        match_continuous | (start ? match_prev_avail : match_default);
    if (!std::regex_search(
            text.begin() + std::ptrdiff_t(start), text.end(), call, flags))
    {
        return 0;
    }

    int depth = 0;
    for (std::size_t i = text.find('(', start);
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
    const expressionResult result = parse(mesh, name, call);

    // All cells have the same value, but a rank may have no cells
    std::ostringstream text;
    text.precision(std::numeric_limits<scalar>::max_digits10);
    if (result.vectors)
    {
        const vector v =
            gMax(checked(result.vectors, mesh.nCells(), name, call));
        text << "vector(" << v.x() << ", " << v.y() << ", " << v.z() << ')';
    }
    else
    {
        text << '(' << gMax(checked(result.scalars, mesh.nCells(), name, call))
             << ')';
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
    if (!dict.found("formulas"))
    {
        return formulas;
    }
    if (isOpenfoamOrg)
    {
        refuse(
            "The entry 'formulas' needs OpenFOAM's field expressions, which "
            "only openfoam.com has. Use 'testFields', or write the field and "
            "its gradient to files, for 'fields' and 'exactGradients'.");
    }
    for (const entry& item : dict.subDict("formulas"))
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
            {name, readExpression(parts, "value"),
             readExpression(parts, "gradient"),
             parts.lookupOrDefault("allCells", false)});
    }
    return formulas;
}

formulaValues evaluate(const formula& given, const fvMesh& mesh)
{
    const word& name = given.name;
    return {
        checked(
            parse(mesh, name, given.value).scalars, mesh.nCells(), name,
            given.value),
        checked(
            parse(mesh, name, given.gradient).vectors, mesh.nCells(), name,
            given.gradient),
        [name, text = withReductionsFixed(mesh, name, given.value)](
            const fvPatch& patch)
        {
            return checked(
                parse(patch, name, text).scalars, patch.size(), name, text);
        }};
}

} // namespace Foam::taylorGauss
