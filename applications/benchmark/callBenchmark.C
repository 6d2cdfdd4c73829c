// SPDX-License-Identifier: GPL-3.0-or-later

#include "measurement.H"
#include "schemeTrial.H"

namespace Foam::taylorGauss
{

template<class Type>
void benchmarkCalls(
    benchmark::State& state,
    const contest& entries,
    const volField<Type>& field)
{
    // Whatever stayed cached would be missing from the set-up's figures.
    const coefficientScope allCaches(field.mesh());

    List<string> names(entries.rivals);
    names.append(entries.ours);

    std::vector<std::function<void()>> actions;
    for (const string& name : names)
    {
        actions.emplace_back([&, entry = std::make_shared<ITstream>(name)]
                             { callScheme(*entry, field); });
        actions.back()();
    }

    // They take turns, so that all see the same machine. A turn is long enough
    // for a small mesh to settle in the cache, which takes some ten calls.
    const std::size_t callsInTurn =
        returnReduce(field.size(), sumOp<label>()) < 500000 ? 30 : 3;
    std::vector<timings> times(actions.size());
    while (state.KeepRunning())
    {
        for (std::size_t i = 0; i < actions.size() * callsInTurn; ++i)
        {
            times[i / callsInTurn].add(actions[i / callsInTurn]);
        }
    }

    double fastestRival = GREAT;
    forAll(entries.rivals, i)
    {
        fastestRival = std::min(fastestRival, times[i].median());
        state.counters["ms " + names[i]] = 1000 * times[i].median();
    }
    const double ours = times[entries.rivals.size()].median();
    state.counters["ms ours"] = 1000 * ours;
    state.counters["times faster"] = fastestRival / ours;
}

template void
benchmarkCalls(benchmark::State&, const contest&, const volScalarField&);
template void
benchmarkCalls(benchmark::State&, const contest&, const volVectorField&);

} // namespace Foam::taylorGauss
