// SPDX-License-Identifier: GPL-3.0-or-later

#include "assembledOperator.H"
#include "gradOperator.H"
#include "measurement.H"

namespace Foam::taylorGauss
{

namespace
{

//- Moves as many bytes as our kernel must, with next to no arithmetic: it reads
//  the operator and the field, and fills a result that is already allocated
class streamer
{
    using word64 = std::uint64_t;

    std::size_t nRead_;
    std::size_t nWritten_;
    largeArray<word64> input_;
    largeArray<word64> output_;

public:
    streamer(const std::size_t bytesRead, const std::size_t bytesWritten)
        : nRead_(bytesRead / sizeof(word64)),
          nWritten_(bytesWritten / sizeof(word64)),
          input_(nRead_),
          output_(nWritten_)
    {
        std::fill_n(input_.data(), nRead_, 1);
    }

    void operator()()
    {
        // One word from each cache line brings in the whole line
        word64 sum = 0;
        for (std::size_t i = 0; i < nRead_; i += 8)
        {
            sum += input_[i];
        }
        for (std::size_t i = 0; i < nWritten_; i += 8)
        {
            output_[i] = sum;
        }
        benchmark::DoNotOptimize(output_.data());
        benchmark::ClobberMemory();
    }
};

template<class Type>
streamer streamerFor(const string& scheme, const volField<Type>& field)
{
    ITstream entry = streamOf(splitEntry(scheme, field.mesh()).member);
    std::size_t bytes = field.size_bytes();
    if (entry.size())
    {
        seek(entry, 1);
        const assembledOperator<Type> op(
            schemeOptions::read(entry, field.mesh()), field);
        for (const auto& part : op.parts)
        {
            bytes += part.coefficients.values().nBytesStreamed();
        }
    }
    return {bytes, field.size() * sizeof(gradientOf<Type>)};
}

} // namespace

template<class Type>
void benchmarkCalls(
    benchmark::State& state,
    const contest& entries,
    const volField<Type>& field)
{
    List<string> names(entries.rivals);
    names.append(entries.ours);

    std::vector<std::function<void()>> actions;
    for (const string& name : names)
    {
        actions.emplace_back([&, entry = std::make_shared<ITstream>(name)]
                             { callScheme(*entry, field); });
        actions.back()();
    }
    streamer stream = streamerFor(entries.ours, field);
    actions.emplace_back(std::ref(stream));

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
    state.counters["times streaming"] = ours / times.back().median();
}

template void
benchmarkCalls(benchmark::State&, const contest&, const volScalarField&);
template void
benchmarkCalls(benchmark::State&, const contest&, const volVectorField&);

} // namespace Foam::taylorGauss
