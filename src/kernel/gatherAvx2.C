// SPDX-License-Identifier: GPL-3.0-or-later
//
// The AVX2 kernels: SIMD across cells for scalars, across components for
// vectors.

#include "gatherKernel.H"

#ifdef AVX2_FUNCTION

#include <array>
#include <immintrin.h>

namespace Foam::taylorGauss
{

namespace
{

//- The four values that a slice reads for one sample, or for its cells
template<class Type, bool Consecutive>
struct laneValues
{
    static constexpr label stride = Consecutive ? 1 : lanes;

    const Type* values;
    const label* at;

    const Type& operator[](const label lane) const
    {
        return Consecutive ? values[at[0] + std::ptrdiff_t(lane)]
                           : values[at[lane]];
    }
};

//- Separate loads, which beat the gather instruction on most processors
template<bool Consecutive>
AVX2_FUNCTION __m256d load(const laneValues<scalar, Consecutive> v)
{
    return Consecutive ? _mm256_loadu_pd(&v[0])
                       : _mm256_setr_pd(v[0], v[1], v[2], v[3]);
}

//- (x, y, z, 0), without reading past the vector's end
AVX2_FUNCTION __m256d load(const vector& v)
{
    return _mm256_maskload_pd(v.cdata(), _mm256_setr_epi64x(-1, -1, -1, 0));
}

AVX2_FUNCTION void store(double* to, const __m128d xy, const double z)
{
    _mm_storeu_pd(to, xy);
    to[2] = z;
}

//- Call add(coefficients, values) for each sample of a slice
template<bool Consecutive, class Type, class Add>
AVX2_FUNCTION void
forEachSample(const slice& s, const gatherArrays<Type>& arrays, Add add)
{
    const laneVector* c = arrays.coefficients + s.firstSample;
    const auto addAll = [&](auto values, const label n) AVX2_FUNCTION
    {
        for (label i = 0; i < n; ++i, ++c, values.at += values.stride)
        {
            // The processor's own prefetch stops at each page
            constexpr label samplesAhead = 48;
            __builtin_prefetch(&c[samplesAhead].x);
            __builtin_prefetch(&c[samplesAhead].z);
            add(*c, values);
        }
        return values.at;
    };
    const label* const slots = addAll(
        laneValues<Type, Consecutive>{arrays.field, s.sources}, s.nDirect);
    addAll(laneValues<Type, false>{arrays.fetched, slots}, s.nFetched);
}

template<bool Consecutive>
AVX2_FUNCTION void
gatherSlice(const slice& s, const gatherArrays<scalar>& arrays)
{
    const __m256d own =
        load(laneValues<scalar, Consecutive>{arrays.field, s.cells});
    laneVector sum{};
    forEachSample<Consecutive>(
        s, arrays,
        [&](const laneVector& c, const auto values) AVX2_FUNCTION
        {
            const __m256d difference = load(values) - own;
            sum.x = _mm256_fmadd_pd(c.x, difference, sum.x);
            sum.y = _mm256_fmadd_pd(c.y, difference, sum.y);
            sum.z = _mm256_fmadd_pd(c.z, difference, sum.z);
        });

    const __m256d even = _mm256_unpacklo_pd(sum.x, sum.y);
    const __m256d odd = _mm256_unpackhi_pd(sum.x, sum.y);
    const auto out = [&](const label lane)
    {
        return arrays
            .gradient
                [Consecutive ? s.cells[0] + std::ptrdiff_t(lane)
                             : s.cells[lane]]
            .data();
    };
    store(out(0), _mm256_castpd256_pd128(even), sum.z[0]);
    store(out(1), _mm256_castpd256_pd128(odd), sum.z[1]);
    store(out(2), _mm256_extractf128_pd(even, 1), sum.z[2]);
    store(out(3), _mm256_extractf128_pd(odd, 1), sum.z[3]);
}

template<bool Consecutive>
AVX2_FUNCTION void
gatherSlice(const slice& s, const gatherArrays<vector>& arrays)
{
    // Here each of x, y and z is a row of one cell's tensor
    std::array<laneVector, lanes> sum{};
    const laneValues<vector, Consecutive> own{arrays.field, s.cells};
    forEachSample<Consecutive>(
        s, arrays,
        [&](const laneVector& c, const auto values) AVX2_FUNCTION
        {
#pragma GCC unroll 4
            for (label k = 0; k < lanes; ++k)
            {
                const __m256d difference = load(values[k]) - load(own[k]);
                sum[k].x = _mm256_fmadd_pd(
                    _mm256_set1_pd(c.x[k]), difference, sum[k].x);
                sum[k].y = _mm256_fmadd_pd(
                    _mm256_set1_pd(c.y[k]), difference, sum[k].y);
                sum[k].z = _mm256_fmadd_pd(
                    _mm256_set1_pd(c.z[k]), difference, sum[k].z);
            }
        });

#pragma GCC unroll 4
    for (label k = 0; k < lanes; ++k)
    {
        // Each store overwrites the spare fourth number of the one before
        double* const out = arrays.gradient[s.cells[k]].data();
        _mm256_storeu_pd(out, sum[k].x);
        _mm256_storeu_pd(out + 3, sum[k].y);
        store(out + 6, _mm256_castpd256_pd128(sum[k].z), sum[k].z[2]);
    }
}

template<class Type>
AVX2_FUNCTION void
gatherSlices(const rowLayout& layout, const gatherArrays<Type> arrays)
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

} // namespace

AVX2_FUNCTION void
gatherAvx2(const rowLayout& layout, const gatherArrays<scalar> arrays)
{
    gatherSlices(layout, arrays);
}

AVX2_FUNCTION void
gatherAvx2(const rowLayout& layout, const gatherArrays<vector> arrays)
{
    gatherSlices(layout, arrays);
}

} // namespace Foam::taylorGauss

#endif
