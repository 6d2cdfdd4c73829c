// SPDX-License-Identifier: GPL-3.0-or-later
//
// The AVX2 kernel. Each register holds one component for a slice's four cells.

#include "gatherKernel.H"

#ifdef AVX2_FUNCTION

#include <array>
#include <immintrin.h>

namespace Foam::taylorGauss
{

namespace
{

//- Finds the four values of one sample of a slice, or those of its cells
template<class Type, bool Consecutive>
struct laneAccess
{
    static constexpr label stride = Consecutive ? 1 : lanes;

    Type* values;
    const label* at;

    Type& operator[](const label lane) const
    {
        return Consecutive ? (values + at[0])[lane] : values[at[lane]];
    }
};

//- Separate loads, which beat the gather instruction on most processors
template<bool Consecutive>
AVX2_FUNCTION std::array<laneScalar, 1>
load(const laneAccess<const scalar, Consecutive> v)
{
    return {
        Consecutive ? _mm256_loadu_pd(&v[0])
                    : _mm256_setr_pd(v[0], v[1], v[2], v[3])};
}

template<bool Consecutive>
AVX2_FUNCTION std::array<laneScalar, 3>
load(const laneAccess<const vector, Consecutive> v)
{
    // Two components from d on, of the even or the odd lanes
    const auto pairs = [&](const label lane, const direction d) AVX2_FUNCTION
    {
        return _mm256_loadu2_m128d(
            v[lane + 2].cdata() + d, v[lane].cdata() + d);
    };

    const __m256d even = pairs(0, 0);
    const __m256d odd = pairs(1, 0);
    return {
        _mm256_unpacklo_pd(even, odd), _mm256_unpackhi_pd(even, odd),
        _mm256_unpackhi_pd(pairs(0, 1), pairs(1, 1))};
}

template<class Gradient, bool Consecutive, std::size_t N>
AVX2_FUNCTION void store(
    const laneAccess<Gradient, Consecutive> to,
    const std::array<laneScalar, N>& sums)
{
    const std::array out{
        to[0].data(), to[1].data(), to[2].data(), to[3].data()};
    for (std::size_t d = 0; d + 1 < N; d += 2)
    {
        _mm256_storeu2_m128d(
            out[2] + d, out[0] + d, _mm256_unpacklo_pd(sums[d], sums[d + 1]));
        _mm256_storeu2_m128d(
            out[3] + d, out[1] + d, _mm256_unpackhi_pd(sums[d], sums[d + 1]));
    }
    for (label lane = 0; lane < lanes; ++lane)
    {
        out[lane][N - 1] = sums[N - 1][lane];
    }
}

template<bool Consecutive, class Type>
AVX2_FUNCTION void gatherSlice(const slice& s, const gatherArrays<Type>& arrays)
{
    constexpr std::size_t n = pTraits<Type>::nComponents;
    const auto own =
        load(laneAccess<const Type, Consecutive>{arrays.field, s.cells});
    const laneVector* c = arrays.coefficients + s.firstSample;
    std::array<laneScalar, 3 * n> sums{};

    const auto add = [&](auto samples, const label count) AVX2_FUNCTION
    {
        for (label i = 0; i < count; ++i, ++c, samples.at += samples.stride)
        {
            // The processor's own prefetch stops at each page
            constexpr label samplesAhead = 48;
            __builtin_prefetch(&c[samplesAhead].x);
            __builtin_prefetch(&c[samplesAhead].z);

            const auto values = load(samples);
            for (std::size_t d = 0; d < n; ++d)
            {
                const laneScalar difference = values[d] - own[d];
                sums[d] += c->x * difference;
                sums[n + d] += c->y * difference;
                sums[2 * n + d] += c->z * difference;
            }
        }
    };
    add(laneAccess<const Type, Consecutive>{arrays.field, s.sources},
        s.nDirect);
    add(
        laneAccess<const Type, false>{
            arrays.fetched, s.sources + s.nDirectSources()},
        s.nFetched);

    using gradient = typename outerProduct<vector, Type>::type;
    store(laneAccess<gradient, Consecutive>{arrays.gradient, s.cells}, sums);
}

} // namespace

template<class Type>
AVX2_FUNCTION void
gatherAvx2(const rowLayout& layout, const gatherArrays<Type> arrays)
{
    layout.forEachSlice(
        [&](const slice& s) AVX2_FUNCTION
        {
            if (s.isConsecutive)
            {
                gatherSlice<true>(s, arrays);
            }
            else
            {
                gatherSlice<false>(s, arrays);
            }
        });
}

template void gatherAvx2(const rowLayout&, gatherArrays<scalar>);
template void gatherAvx2(const rowLayout&, gatherArrays<vector>);

} // namespace Foam::taylorGauss

#endif
