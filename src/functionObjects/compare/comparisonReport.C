// SPDX-License-Identifier: GPL-3.0-or-later

#include "comparisonReport.H"

#include <iomanip>
#include <set>
#include <sstream>

namespace Foam::taylorGauss
{

namespace
{

//- A negative value stands for one that there is nothing to measure for
std::string sizeOr(const char* missing, const char* format, const scalar value)
{
    return value < 0 ? missing : printed(format, value);
}

std::array<scalar, 4> errorColumns(const errorStatistics& errors)
{
    return {
        errors.mean, errors.largest(), errors.maxInterior, errors.maxBoundary};
}

std::array<scalar, 2> noiseColumns(const errorStatistics& noise)
{
    return {noise.nCells ? noise.mean : -1, noise.largest()};
}

std::string csvText(std::string text)
{
    // A spreadsheet would take these for the start of a formula
    if (text.find_first_of("=+-@\t\r") == 0)
    {
        text.insert(0, 1, '\'');
    }
    if (text.find_first_of(",;\"\n\r\t") == std::string::npos)
    {
        return text;
    }
    std::ostringstream inQuotes;
    inQuotes << std::quoted(text, '"', '"');
    return inQuotes.str();
}

} // namespace

void printTable(
    const fieldResults& results, const std::vector<schemeFacts>& caseSchemes)
{
    Info << nl << "Field " << results.field.c_str() << ": "
         << results.meaning.c_str();
    const auto counted = std::find_if(
        results.rows.begin(), results.rows.end(), [](const schemeResult& row)
        { return row.errors.nCells || row.errors.nLeftOut; });
    if (counted != results.rows.end())
    {
        Info << ", in " << counted->errors.nCells << " cells";
        if (counted->errors.nLeftOut)
        {
            Info << nl << "(" << counted->errors.nLeftOut
                 << " more are left out: they are within two layers of a "
                    "cyclic or symmetry patch, or touch the axis of a wedge)";
        }
    }
    Info << nl;

    std::size_t width = 0;
    for (const schemeResult& row : results.rows)
    {
        width = std::max(width, row.scheme.text.size());
    }

    std::ostringstream table;
    table << std::left << std::setw(int(width) + 3) << "   scheme" << std::right
          << "      mean       max  interior  boundary"
          << (results.isAbsolute ? "  relative" : "")
          << "  noise   worst   ms/call  worst cell at\n";
    std::set<std::string> shown;
    for (const schemeResult& row : results.rows)
    {
        if (!shown.insert(row.scheme.spelling).second)
        {
            continue;
        }
        table << (findSame(caseSchemes, row.scheme) ? '*' : ' ')
              << (row.scheme.isForSolvers ? "  " : "! ") << std::left
              << std::setw(int(width)) << row.scheme.text.c_str() << std::right;
        if (!row.note.empty())
        {
            table << "  " << row.note.c_str() << '\n';
            continue;
        }
        for (const scalar error : errorColumns(row.errors))
        {
            table << std::setw(10) << sizeOr("-", "%.1e", error);
        }
        if (results.isAbsolute)
        {
            table << std::setw(10) << sizeOr("-", "%.1e", row.relative);
        }
        const auto [meanNoise, worstNoise] = noiseColumns(row.noise);
        table << ' ' << std::setw(6) << sizeOr("-", "%.2f", meanNoise) << ' '
              << std::setw(7) << sizeOr("-", "%.3g", worstNoise);
        const point& at = row.errors.worstAt;
        table << std::setw(10) << printed("%.3f", 1000 * row.secondsPerCall)
              << "  (" << printed("%.3g", at.x()) << ' '
              << printed("%.3g", at.y()) << ' ' << printed("%.3g", at.z())
              << ")\n";
    }
    Info << table.str().c_str();
}

void printLegend()
{
    Info << nl << "*      This case's fvSchemes has it." << nl
         << "!      Not for solvers, where it can diverge or settle on a wrong "
            "flow."
         << nl
         << "       Others can fail too. For a solver, take what the converter "
            "writes."
         << nl
         << "noise  How much it amplifies noise, as a multiple of Gauss "
            "linear: the mean,"
         << nl << "       and the worst cell." << nl;
}

std::string csvOf(
    const std::vector<fieldResults>& results,
    const std::vector<schemeFacts>& caseSchemes)
{
    std::ostringstream csv;
    csv << "field,scheme,mean,max,maxInterior,maxBoundary,worstX,worstY,worstZ,"
           "secondsPerCall,cells,cellsLeftOut,note,relative,noiseMean,"
           "noiseMax,forSolvers,inCaseAs\n";

    for (const fieldResults& field : results)
    {
        for (const schemeResult& row : field.rows)
        {
            const auto figure = [&](const std::string& text)
            { csv << ',' << (row.note.empty() ? text : ""); };

            csv << csvText(field.field) << ',' << csvText(row.scheme.text);
            for (const scalar error : errorColumns(row.errors))
            {
                figure(sizeOr("", "%.10g", error));
            }
            const point& worst = row.errors.worstAt;
            for (const scalar coordinate : {worst.x(), worst.y(), worst.z()})
            {
                figure(printed("%.10g", coordinate));
            }
            figure(printed("%.4g", row.secondsPerCall));
            csv << ',' << row.errors.nCells << ',' << row.errors.nLeftOut << ','
                << csvText(row.note);
            figure(sizeOr("", "%.10g", row.relative));
            for (const scalar factor : noiseColumns(row.noise))
            {
                csv << ',' << sizeOr("", "%.4g", factor);
            }
            const schemeFacts* inCase = findSame(caseSchemes, row.scheme);
            csv << (row.scheme.isForSolvers ? ",yes," : ",no,")
                << (inCase ? csvText(inCase->text) : "") << '\n';
        }
    }
    return csv.str();
}

} // namespace Foam::taylorGauss
