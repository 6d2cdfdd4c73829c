// SPDX-License-Identifier: GPL-3.0-or-later

#include "advice.H"

namespace Foam::taylorGauss
{

namespace
{

//- A smaller error counts as none. This is far above the round-off of the
//  thinnest cells, and far below any real error.
const scalar exact = max(scalar(1e-6), 1000 * SMALL);

//- No solution would show an error this small
constexpr scalar negligible = 1e-3;

std::string percent(const scalar fraction)
{
    return printed(
        fraction < 1 ? "%.3g%%" : "%.9g%%",
        fraction < 1 ? 100 * fraction : std::round(100 * fraction));
}

//- The least exact of some schemes
struct worstScheme
{
    std::string name;
    errorStatistics errors;

    void add(const std::string& scheme, const errorStatistics& measured)
    {
        if (measured.largest() > errors.largest())
        {
            name = scheme;
            errors = measured;
        }
    }

    bool exceeds(const scalar limit) const { return errors.largest() > limit; }

    std::string text() const
    {
        return "'" + name + "' is " + percent(errors.largest()) +
               " off in the worst cell, and " + percent(errors.mean) +
               " on average";
    }
};

//- A limiter's error is kept apart, as no other inner scheme would remove it
struct caseFindings
{
    worstScheme stock;
    worstScheme others;
    worstScheme clipped;
    bool areAllMeasured = true;
    bool areAllOurs = true;
};

caseFindings examine(
    const fvMesh& mesh,
    const std::vector<schemeFacts>& caseSchemes,
    const fieldResults& linear)
{
    const auto errorsOf = [&](const string& spelling)
    {
        for (const schemeResult& row : linear.rows)
        {
            if (row.scheme.spelling == spelling)
            {
                return row.errors;
            }
        }
        return linearErrorsOf(mesh, spelling);
    };

    caseFindings found;
    for (const schemeFacts& scheme : caseSchemes)
    {
        const errorStatistics unlimited = errorsOf(scheme.unlimited);
        found.areAllMeasured &= unlimited.nCells > 0;
        found.areAllOurs &= scheme.isOurs;
        (scheme.isStock ? found.stock : found.others)
            .add(scheme.unlimited, unlimited);
        if (scheme.unlimited != scheme.spelling && unlimited.nCells &&
            unlimited.largest() < negligible)
        {
            found.clipped.add(scheme.text, errorsOf(scheme.spelling));
        }
    }
    return found;
}

std::string verdictOn(const caseFindings& found)
{
    const std::string inexact = "This case's schemes (*) are not exact for "
                                "linear fields on this mesh:\n";
    if (found.stock.exceeds(negligible))
    {
        return inexact + found.stock.text() +
               ".\nTo switch to schemes that are, run\n    convertGradSchemes "
               "-accurate\n"
               "Without that option it changes the gradients alone, which "
               "mends only a part of\n"
               "a solver's error. The option -undo takes either change back.\n";
    }

    const std::string converted =
        found.areAllOurs ? "This case is already converted.\n" : "";
    if (found.others.exceeds(negligible))
    {
        return converted + inexact + found.others.text() +
               ".\nconvertGradSchemes would keep that entry. Choose another "
               "from the table, or\n"
               "run checkMesh if all are off in the same cell.\n";
    }
    if (!found.areAllMeasured)
    {
        return converted + "Whether this case's schemes are exact for linear "
                           "fields is unknown:\nnot all could be measured.\n";
    }

    const bool isExact =
        !found.stock.exceeds(exact) && !found.others.exceeds(exact);
    return converted +
           (found.clipped.exceeds(exact) ? "Without their limiters, this"
                                         : "This") +
           " case's schemes (*) are " +
           (isExact ? "exact" : "within 0.1% of exact") + " for linear fields" +
           (found.areAllOurs ? ".\n"
                             : ".\nFor accuracy, there is nothing to gain by "
                               "converting on this mesh.\n");
}

} // namespace

std::string adviceFor(
    const fvMesh& mesh,
    const std::vector<schemeFacts>& caseSchemes,
    const fieldResults& linear)
{
    if (caseSchemes.empty())
    {
        return "This case's fvSchemes names no gradient scheme. For an exact "
               "one, use\n"
               "    in system/controlDict:  libs (\"libtaylorGauss.so\");\n"
               "    in system/fvSchemes:    gradSchemes { default "
               "robustTaylorGauss; }\n";
    }

    const caseFindings found = examine(mesh, caseSchemes, linear);
    std::string advice = verdictOn(found);
    if (found.clipped.exceeds(negligible))
    {
        advice += "On a skewed mesh a limiter clips even a linear field, "
                  "whatever its inner scheme:\n" +
                  found.clipped.text() + ".\n";
        if (found.clipped.name.find("pointLimited") == std::string::npos)
        {
            advice +=
                "Keep it if the solver needs it, or try 'pointLimited "
                "robustTaylorGauss 1',\nwhich clips in far fewer cells.\n";
        }
    }
    for (const schemeFacts& scheme : caseSchemes)
    {
        if (!scheme.isForSolvers)
        {
            advice +=
                "'" + scheme.text +
                "' is not for solvers. Use 'robustTaylorGauss' in its place.\n";
        }
        else if (scheme.unlimited == "taylorGauss 1")
        {
            advice +=
                "'" + scheme.text +
                "' can diverge on thin cells, and in solids on tetrahedra.\n"
                "If it does, use 'robustTaylorGauss' in its place.\n";
        }
    }
    return advice;
}

} // namespace Foam::taylorGauss
