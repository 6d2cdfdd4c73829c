// SPDX-License-Identifier: GPL-3.0-or-later
//
// Times a gradient scheme beside the stock ones, on the mesh of any case.

#include "Time.H"
#include "argList.H"
#include "measurement.H"

using namespace Foam;
using namespace Foam::taylorGauss;

namespace
{

//- Prints the counters, on one rank
struct counterReporter : benchmark::BenchmarkReporter
{
    bool ReportContext(const Context&) override { return true; }

    void ReportRuns(const std::vector<Run>& runs) override
    {
        for (const Run& run : runs)
        {
            Info << "result " << run.run_name.function_name.c_str() << ':';
            for (const auto& [name, counter] : run.counters)
            {
                Info << "  " << name.c_str() << ' '
                     << word::printf("%.3g", counter.value).c_str() << ';';
            }
            Info << endl;
        }
    }
};

//- With fixed values on the boundary
template<class Formula>
auto fieldOf(const word& name, const fvMesh& mesh, const Formula& formula)
{
    using Type = decltype(formula(point()));
    volField<Type> field(
        IOobject(name, mesh.time().constant(), mesh), mesh,
        dimensioned<Type>(dimless, Zero), "fixedValue");
    std::transform(
        mesh.cellCentres().begin(), mesh.cellCentres().end(), field.begin(),
        formula);
    for (fvPatchField<Type>& patch : field.boundaryFieldRef())
    {
        const vectorField& centres = patch.patch().Cf();
        std::transform(centres.begin(), centres.end(), patch.begin(), formula);
    }
    field.correctBoundaryConditions();
    return field;
}

} // namespace

int main(int argc, char* argv[])
{
    argList::addNote("Time a gradient scheme beside the stock ones");
    argList::addOption(
        "scheme", "entry", "The scheme to time (default: robustTaylorGauss)");
    argList::addOption(
        "rival", "entry", "A single rival, in place of the usual ones");
    argList::addOption(
        "only", "regex", "Which of scalar, vector and setUp to run");
    const argList args(argc, argv);
    const Time runTime(Time::controlDictName, args);
    fvMesh mesh(IOobject(
        polyMesh::defaultRegion, runTime.timeName(), runTime,
        IOobject::MUST_READ));

    contest entries{
        args.getOrDefault<string>("scheme", "robustTaylorGauss"),
        {"Gauss linear", "fusedGauss linear", "fusedLeastSquares",
         "leastSquares"}};
    if (entries.ours.find("Limited") != string::npos)
    {
        entries.rivals.resize(3);
        for (string& rival : entries.rivals)
        {
            rival = "cellLimited " + rival + " 1";
        }
    }
    if (args.found("rival"))
    {
        entries.rivals = List<string>(1, args.get<string>("rival"));
    }

    // With extrema, so that a limiter has some cells to clip
    const vector waveNumbers =
        cmptDivide(vector(9, 13, 17), mesh.bounds().span());
    const auto waves = [=](const point& x)
    { return std::sin(waveNumbers & x) * std::cos(waveNumbers.x() * x.x()); };
    const volScalarField p = fieldOf("scalarField", mesh, waves);
    const volVectorField U = fieldOf(
        "vectorField", mesh,
        [=](const point& x) { return vector(waves(x) * x); });

    // A fixed count keeps the ranks in step
    const label nCells = returnReduce(mesh.nCells(), sumOp<label>());
    const label nRounds = std::clamp<label>(1000000 / nCells, 9, 50);
    Info << "result mesh: " << nCells << " cells, " << entries.ours << endl;

    benchmark::RegisterBenchmark(
        "scalar", [&](auto& state) { benchmarkCalls(state, entries, p); })
        ->Iterations(nRounds);
    benchmark::RegisterBenchmark(
        "vector", [&](auto& state) { benchmarkCalls(state, entries, U); })
        ->Iterations(nRounds);

    // This comes last, as it moves the mesh.
    benchmark::RegisterBenchmark(
        "setUp", [&](auto& state) { benchmarkSetUp(state, entries, p); })
        ->Iterations(5);

    counterReporter reporter;
    return benchmark::RunSpecifiedBenchmarks(
               &reporter, args.getOrDefault<string>("only", "."))
               ? 0
               : 1;
}
