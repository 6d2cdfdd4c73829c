// SPDX-License-Identifier: GPL-3.0-or-later
//
// Moves values between fields, which hold them cell by cell, and registers,
// which each hold one component for the four cells of a slice.

#pragma once

#include "laneVector.H"

#include <cstring>

#ifdef __clang__
#define SHUFFLE_LANES __builtin_shufflevector
#else
#define SHUFFLE_LANES(a, b, ...) __builtin_shuffle(a, b, laneMask{__VA_ARGS__})
#endif

namespace Foam::taylorGauss
{

//- Two components are moved at a time. One by one, a vector's call takes a
//  fifth longer, and the gather instruction is slower still on most processors.
using halfLanes = scalar __attribute__((vector_size(2 * sizeof(scalar))));

KERNEL_STEP inline void
loadHalves(const scalar* const low, const scalar* const high, laneScalar& value)
{
#ifdef AVX2_FUNCTION
    // As integers, the halves are not taken apart again by the compiler.
    using halves = __int128_t __attribute__((vector_size(sizeof(laneScalar))));
    __int128_t a, b;
    std::memcpy(&a, low, sizeof(a));
    std::memcpy(&b, high, sizeof(b));
    value = reinterpret_cast<laneScalar>(halves{a, b});
#else
    value = laneScalar{low[0], low[1], high[0], high[1]};
#endif
}

KERNEL_STEP inline void
storeHalves(scalar* const low, scalar* const high, const laneScalar& value)
{
    std::memcpy(low, &value, sizeof(halfLanes));
    std::memcpy(
        high, reinterpret_cast<const char*>(&value) + sizeof(halfLanes),
        sizeof(halfLanes));
}

//- Three numbers in a row, as the first three lanes
KERNEL_STEP inline void loadRow(const scalar* const from, laneScalar& value)
{
    halfLanes a;
    std::memcpy(&a, from, sizeof(a));
    value = laneScalar{a[0], a[1], from[2], from[2]};
}

KERNEL_STEP inline void storeRow(scalar* const to, const laneScalar& value)
{
    std::memcpy(to, &value, sizeof(halfLanes));
    to[2] = value[2];
}

KERNEL_STEP inline void addToRow(scalar* const to, const laneScalar& value)
{
    halfLanes a, b;
    std::memcpy(&a, to, sizeof(a));
    std::memcpy(&b, &value, sizeof(b));
    a += b;
    std::memcpy(to, &a, sizeof(a));
    to[2] += value[2];
}

//- The values of N components that four indices name. If those are consecutive,
//  only the first is read.
template<std::size_t N, bool Consecutive = false>
KERNEL_STEP inline laneValues<N>
loadLanes(const scalar* const field, const label* const at)
{
    const auto in = [=](const label lane)
    {
        return Consecutive ? field + N * at[0] + N * lane
                           : field + N * at[lane];
    };
    laneValues<N> values;
    if constexpr (N == 1 && Consecutive)
    {
        std::memcpy(values.data(), in(0), sizeof(laneScalar));
    }
    else if constexpr (N == 1)
    {
        values[0] = laneScalar{*in(0), *in(1), *in(2), *in(3)};
    }
    for (std::size_t pair = 0; N > 1 && pair < N; pair += 2)
    {
        // An odd one out is read with the one before it.
        const std::size_t d = std::min(pair, N - 2);
        laneScalar even, odd;
        loadHalves(in(0) + d, in(2) + d, even);
        loadHalves(in(1) + d, in(3) + d, odd);
        values[pair] = SHUFFLE_LANES(even, odd, 0, 4, 2, 6);
        values[d + 1] = SHUFFLE_LANES(even, odd, 1, 5, 3, 7);
    }
    return values;
}

template<bool Consecutive, std::size_t N>
KERNEL_STEP inline void storeLanes(
    scalar* const field, const label* const at, const laneValues<N>& values)
{
    std::array<scalar*, lanes> out;
    for (label lane = 0; lane < lanes; ++lane)
    {
        out[lane] =
            Consecutive ? field + N * at[0] + N * lane : field + N * at[lane];
    }

    // Unless these loops unroll early, the values cannot stay in registers.
#pragma GCC unroll 16
    for (std::size_t d = 0; d + 1 < N; d += 2)
    {
        storeHalves(
            out[0] + d, out[2] + d,
            SHUFFLE_LANES(values[d], values[d + 1], 0, 4, 2, 6));
        storeHalves(
            out[1] + d, out[3] + d,
            SHUFFLE_LANES(values[d], values[d + 1], 1, 5, 3, 7));
    }
#pragma GCC unroll 4
    for (label lane = 0; N % 2 && lane < lanes; ++lane)
    {
        out[lane][N - 1] = values[N - 1][lane];
    }
}

} // namespace Foam::taylorGauss
