// SPDX-License-Identifier: GPL-3.0-or-later
//
// Moves values between fields, which hold them cell by cell, and registers,
// which each hold one component for the four cells of a slice.

#pragma once

#include "kernelKind.H"
#include "laneVector.H"

#include <array>

#ifdef AVX2_FUNCTION
#include <immintrin.h>
#endif

namespace Foam::taylorGauss
{

template<std::size_t N>
using laneValues = std::array<laneScalar, N>;

//- Finds four values of N components: one sample's, or those of the cells
template<class Scalar, std::size_t N, bool Consecutive>
struct laneAddress
{
    static constexpr label stride = Consecutive ? 1 : lanes;

    Scalar* values;
    const label* at;

    Scalar* operator[](const label lane) const
    {
        return Consecutive ? values + N * at[0] + N * lane
                           : values + N * at[lane];
    }
};

struct portableAccess
{
    static void lower(laneScalar& low, const laneScalar& value)
    {
        low = value < low ? value : low;
    }

    static void raise(laneScalar& high, const laneScalar& value)
    {
        high = value > high ? value : high;
    }

    static void spread(const scalar* const from, laneScalar& value)
    {
        value = laneScalar{*from, *from, *from, *from};
    }

    //- Three numbers in a row, as the first three lanes
    static void loadRow(const scalar* const from, laneScalar& value)
    {
        value = laneScalar{from[0], from[1], from[2], 0};
    }

    static void storeRow(scalar* const to, const laneScalar& value)
    {
        for (label lane = 0; lane < 3; ++lane)
        {
            to[lane] = value[lane];
        }
    }

    static void addToRow(scalar* const to, const laneScalar& value)
    {
        for (label lane = 0; lane < 3; ++lane)
        {
            to[lane] += value[lane];
        }
    }

    template<class Address, std::size_t N>
    static void load(const Address from, laneValues<N>& values)
    {
        for (std::size_t d = 0; d < N; ++d)
        {
            values[d] =
                laneScalar{from[0][d], from[1][d], from[2][d], from[3][d]};
        }
    }

    template<class Address, std::size_t N>
    static void store(const Address to, const laneValues<N>& values)
    {
        for (label lane = 0; lane < lanes; ++lane)
        {
            for (std::size_t d = 0; d < N; ++d)
            {
                to[lane][d] = values[d][lane];
            }
        }
    }
};

#ifdef AVX2_FUNCTION
//- It uses separate loads, which beat the gather instruction on most
//  processors. Without intrinsics, a vector's call takes a fifth longer.
struct avx2Access
{
    AVX2_FUNCTION static void lower(laneScalar& low, const laneScalar& value)
    {
        low = _mm256_min_pd(value, low);
    }

    AVX2_FUNCTION static void raise(laneScalar& high, const laneScalar& value)
    {
        high = _mm256_max_pd(value, high);
    }

    AVX2_FUNCTION static void
    spread(const scalar* const from, laneScalar& value)
    {
        value = _mm256_broadcast_sd(from);
    }

    AVX2_FUNCTION static void
    loadRow(const scalar* const from, laneScalar& value)
    {
        value = _mm256_insertf128_pd(
            _mm256_broadcast_sd(from + 2), _mm_loadu_pd(from), 0);
    }

    AVX2_FUNCTION static void
    storeRow(scalar* const to, const laneScalar& value)
    {
        _mm_storeu_pd(to, _mm256_castpd256_pd128(value));
        to[2] = value[2];
    }

    AVX2_FUNCTION static void
    addToRow(scalar* const to, const laneScalar& value)
    {
        _mm_storeu_pd(to, _mm_loadu_pd(to) + _mm256_castpd256_pd128(value));
        to[2] += value[2];
    }

    AVX2_FUNCTION static __m256d pairs(const scalar* low, const scalar* high)
    {
        return _mm256_insertf128_pd(
            _mm256_castpd128_pd256(_mm_loadu_pd(low)), _mm_loadu_pd(high), 1);
    }

    AVX2_FUNCTION static void
    storePairs(scalar* low, scalar* high, const __m256d v)
    {
        _mm_storeu_pd(low, _mm256_castpd256_pd128(v));
        _mm_storeu_pd(high, _mm256_extractf128_pd(v, 1));
    }

    template<class Address, std::size_t N>
    AVX2_FUNCTION static void load(const Address from, laneValues<N>& values)
    {
        const std::array in{from[0], from[1], from[2], from[3]};
        if constexpr (N == 1)
        {
            values[0] = Address::stride == 1
                            ? _mm256_loadu_pd(in[0])
                            : _mm256_setr_pd(*in[0], *in[1], *in[2], *in[3]);
        }
        else
        {
            // Two components at a time. An odd one out is read with the one
            // before it.
            for (std::size_t pair = 0; pair < N; pair += 2)
            {
                const std::size_t d = pair + 1 < N ? pair : N - 2;
                const __m256d even = pairs(in[0] + d, in[2] + d);
                const __m256d odd = pairs(in[1] + d, in[3] + d);
                if (d == pair)
                {
                    values[d] = _mm256_unpacklo_pd(even, odd);
                }
                values[d + 1] = _mm256_unpackhi_pd(even, odd);
            }
        }
    }

    template<class Address, std::size_t N>
    AVX2_FUNCTION static void
    store(const Address to, const laneValues<N>& values)
    {
        const std::array out{to[0], to[1], to[2], to[3]};
        for (std::size_t d = 0; d + 1 < N; d += 2)
        {
            storePairs(
                out[0] + d, out[2] + d,
                _mm256_unpacklo_pd(values[d], values[d + 1]));
            storePairs(
                out[1] + d, out[3] + d,
                _mm256_unpackhi_pd(values[d], values[d + 1]));
        }
        for (label lane = 0; N % 2 && lane < lanes; ++lane)
        {
            out[lane][N - 1] = values[N - 1][lane];
        }
    }
};

template<class IsAvx2>
using accessFor = std::conditional_t<IsAvx2::value, avx2Access, portableAccess>;
#else
template<class IsAvx2>
using accessFor = portableAccess;
#endif

} // namespace Foam::taylorGauss
