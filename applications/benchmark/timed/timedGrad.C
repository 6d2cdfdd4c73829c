// SPDX-License-Identifier: GPL-3.0-or-later
//
// A wrapper that times the gradient calls of a solver's run. At the end it
// prints the milliseconds that a step took, and those of them inside gradient
// calls.
//
// Usage: timed <scheme>

#include "Time.H"
#include "foamCompatibility.H"

#include <chrono>
#include <cstdio>

namespace Foam::taylorGauss
{

namespace
{

class runTimer
{
    using clock = std::chrono::steady_clock;
    using milliseconds = std::chrono::duration<double, std::milli>;

    //- The steps before this one hold the set-up
    static constexpr label firstStep = 3;

    label step_ = 0;
    bool isMaster_ = false;
    clock::time_point start_;
    milliseconds inCalls_{};

    //- At the first call of the latest step
    milliseconds elapsed_{}, inCallsBefore_{};

public:
    template<class Call>
    auto time(const label step, Call call)
    {
        const clock::time_point now = clock::now();
        if (std::exchange(step_, step) != step)
        {
            if (step == firstStep)
            {
                start_ = now;
                inCalls_ = {};
                isMaster_ = UPstream::master();
            }
            elapsed_ = now - start_;
            inCallsBefore_ = inCalls_;
        }
        auto result = call();
        inCalls_ += clock::now() - now;
        return result;
    }

    ~runTimer()
    {
        if (isMaster_ && step_ > firstStep)
        {
            const auto nSteps = double(step_ - firstStep);
            std::printf(
                "timed %.2f %.2f\n", elapsed_.count() / nSteps,
                inCallsBefore_.count() / nSteps);
        }
    }
} timer;

} // namespace

template<class Type>
class timedGrad : public fv::gradScheme<Type>
{
    tmp<fv::gradScheme<Type>> inner_;

public:
    TypeNameNoDebug("timed");

    timedGrad(const fvMesh& mesh, Istream& entry)
        : fv::gradScheme<Type>(mesh),
          inner_(fv::gradScheme<Type>::New(mesh, entry))
    {
    }

    using fv::gradScheme<Type>::calcGrad;

    tmp<volField<gradientOf<Type>>>
    calcGrad(const volField<Type>& field, const word& name) const override
    {
        return timer.time(
            field.time().timeIndex(),
            [&] { return inner_().calcGrad(field, name); });
    }
};

makeGradScheme(timedGrad);

} // namespace Foam::taylorGauss
