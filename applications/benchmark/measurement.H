// SPDX-License-Identifier: GPL-3.0-or-later
//
// What the benchmarks share.

#pragma once

#include "clockValue.H"
#include "foamCompatibility.H"
#include "gradScheme.H"

#include <benchmark/benchmark.h>

namespace Foam::taylorGauss
{

//- One of our schemes, and the stock ones that it has to beat
struct contest
{
    string ours;
    List<string> rivals;
};

//- A whole call, as fvc::grad makes it
template<class Type>
void callScheme(ITstream& entry, const volField<Type>& field)
{
    entry.rewind();
    benchmark::DoNotOptimize(
        fv::gradScheme<Type>::New(field.mesh(), entry)().grad(field)().cdata());
}

class timings
{
    std::vector<double> seconds_;

public:
    //- Time an action, on the slowest rank
    template<class Action>
    void add(const Action& action)
    {
        UPstream::barrier(UPstream::worldComm);
        const clockValue start(true);
        action();
        seconds_.push_back(
            returnReduce(scalar(start.elapsedTime()), maxOp<scalar>()));
    }

    double median()
    {
        std::sort(seconds_.begin(), seconds_.end());
        return seconds_[seconds_.size() / 2];
    }
};

template<class Type>
void benchmarkCalls(
    benchmark::State& state,
    const contest& entries,
    const volField<Type>& field);

//- Set-up time, rebuild time and memory, beside those of the last rival
void benchmarkSetUp(
    benchmark::State& state,
    const contest& entries,
    const volScalarField& field);

} // namespace Foam::taylorGauss
