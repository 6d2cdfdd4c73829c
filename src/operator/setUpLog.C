// SPDX-License-Identifier: GPL-3.0-or-later

#include "setUpLog.H"

#include "gatherKernel.H"
#include "taylorGaussVersion.H"

#include <map>
#include <numeric>

namespace Foam::taylorGauss
{

namespace
{

//- Not a mesh object: it has to outlive every change of the mesh
class loggedEntries : public regIOobject
{
    std::map<std::string, label> mostFallen_;

public:
    using regIOobject::regIOobject;

    bool writeData(Ostream&) const override { return true; }

    //- Note an entry, and say whether it needs a line
    static bool
    isNews(const fvMesh& mesh, const std::string& entry, const label nFallen)
    {
        static const word name("taylorGauss:log");
        const objectRegistry& registry = mesh;
        if (!registry.foundObject<loggedEntries>(name))
        {
            regIOobject::store(new loggedEntries(
                IOobject(name, mesh.time().constant(), registry)));
        }

        // NOLINTBEGIN(clang-analyzer-cplusplus.NewDeleteLeaks): stored above
        label& most = registry.lookupObjectRef<loggedEntries>(name)
                          .mostFallen_.try_emplace(entry, -1)
                          .first->second;
        // NOLINTEND(clang-analyzer-cplusplus.NewDeleteLeaks)
        return std::exchange(most, max(most, nFallen)) < nFallen;
    }
};

void startLine(const fvMesh& mesh, const std::string& entry)
{
    Info << "taylorGauss " << version << ": selected '" << entry.c_str() << "'";
    if (mesh.name() != polyMesh::defaultRegion)
    {
        Info << " in region " << mesh.name();
    }
}

void warnOfNoise(const std::string& entry, const operatorRows& op)
{
    label nNoisy = 0;
    scalar worst = 0;
    point place = Zero;
    for (const auto& [celli, factor] : op.reportOf(op.faceParts).noisy)
    {
        if (!op.samples.isBeyondFaces(celli))
        {
            ++nNoisy;
            place = factor > worst ? op.geometry.cellCentre(celli) : place;
            worst = max(worst, factor);
        }
    }
    reduce(nNoisy, sumOp<label>());

    // On a moving mesh, only when the count has doubled
    if (nNoisy == 0 ||
        !loggedEntries::isNews(
            op.geometry.mesh(), "noise of " + entry, std::ilogb(nNoisy)))
    {
        return;
    }
    const scalar worstOfAll = returnReduce(worst, maxOp<scalar>());
    place = vectorOfLargest(worst, place);

    WarningInFunction << "'" << entry.c_str()
                      << "' amplifies noise far more than 'Gauss linear' in "
                      << nNoisy << " distorted cells: " << label(worstOfAll)
                      << " times as much at " << place << "." << nl
                      << "    Mend the mesh there, or use 'robustTaylorGauss'."
                      << endl;
}

void report(const std::string& entry, const operatorRows& op)
{
    warnOfNoise(entry, op);

    const fvMesh& mesh = op.geometry.mesh();
    labelList counts(nCellRules, label(0));
    scalar worstDefect = std::max(
        {op.reportOf(op.faceParts).worstDefect,
         op.reportOf(op.nodalParts).worstDefect,
         op.reportOf(op.wideParts).worstDefect});
    for (const cellRule rule : op.rules())
    {
        ++counts[label(rule)];
    }
    sumOverRanks(counts);
    reduce(worstDefect, maxOp<scalar>());

    const label nFallen = std::accumulate(
        counts.begin() + label(cellRule::widened), counts.end(), label(0));
    if (!loggedEntries::isNews(mesh, entry, nFallen))
    {
        return;
    }

    startLine(mesh, entry);
    Info << ", " << kernelName(defaultKernel()) << " kernel; ";
    if (op.options.definition.isRobust)
    {
        Info << "cells: " << counts[label(cellRule::usual)] << " usual, "
             << counts[label(cellRule::simplex)] << " tetrahedra or triangles, "
             << counts[label(cellRule::distorted)] << " distorted, "
             << counts[label(cellRule::centredFace)]
             << " with a boundary value at the face centre; ";
    }
    Info << nFallen << " cells fell back";

    const char* separator = " (";
    for (const auto& [kind, text] :
         {std::pair(cellRule::widened, " to a wider stencil"),
          std::pair(cellRule::linearFit, " to a linear fit"),
          std::pair(cellRule::excludedFaces, " to their excluded faces"),
          std::pair(cellRule::leastSquares, " to least-squares weights"),
          std::pair(cellRule::fewerDirections, " to fewer directions")})
    {
        if (counts[label(kind)])
        {
            Info << std::exchange(separator, ", ") << counts[label(kind)]
                 << text;
        }
    }
    Info << (nFallen ? ")" : "")
         << "; worst |sum(c D) - I| = " << printed("%.1e", worstDefect).c_str()
         << endl;
}

//- One is made for each entry on each geometry, and reports as it is made.
struct reportedEntry
{
    reportedEntry(
        const meshGeometry&, const std::string& entry, const operatorRows& op)
    {
        report(entry, op);
    }
};

} // namespace

void logSetUp(const operatorRows& op)
{
    const std::string entry =
        op.options.weightsText() + op.options.placementText(op.geometry.mesh());
    op.geometry.cachedOn<reportedEntry>(nullptr, entry, entry, op);
}

void logSelection(const fvMesh& mesh, const std::string& entry)
{
    if (loggedEntries::isNews(mesh, entry, 0))
    {
        startLine(mesh, entry);
        Info << endl;
    }
}

} // namespace Foam::taylorGauss
