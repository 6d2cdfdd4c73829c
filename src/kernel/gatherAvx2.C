// SPDX-License-Identifier: GPL-3.0-or-later
//
// The AVX2 kernels: SIMD across cells for scalars, across components for
// vectors. Only functions marked AVX2 use the instructions, so the library
// still loads on a processor without them.

#include "sliceWalk.H"

#ifdef TAYLORGAUSS_AVX2

#include <array>
#include <immintrin.h>

#define AVX2 __attribute__((target("avx2,fma"), flatten))

namespace Foam::taylorGauss
{

namespace
{

constexpr std::size_t lanes = rowLayout::lanes;

//- Separate loads, which beat the gather instruction on most processors
AVX2 __m256d loadLanes(const double* values, const label* at)
{
    return _mm256_setr_pd(
        values[at[0]], values[at[1]], values[at[2]], values[at[3]]);
}

//- (x, y, z, 0), without reading past the vector's end
AVX2 __m256d loadVector(const vector& v)
{
    return _mm256_maskload_pd(v.cdata(), _mm256_setr_epi64x(-1, -1, -1, 0));
}

AVX2 void store(double* to, const __m128d xy, const double z)
{
    _mm_storeu_pd(to, xy);
    to[2] = z;
}

//- The processor's own prefetch stops at each page, and restarts slowly
AVX2 void prefetchAhead(const double* c)
{
    constexpr std::size_t samplesAhead = 48;
    __builtin_prefetch(c + samplesAhead * 3 * lanes);
    __builtin_prefetch(c + samplesAhead * 3 * lanes + 8);
}

//- The x, y and z parts of a gradient
struct sums
{
    __m256d x, y, z;
};

AVX2 void scalarSlice(const slice& s, const gatherArrays<scalar>& arrays)
{
    const __m256d own = loadLanes(arrays.field, s.cells);
    const label* source = s.sources;
    const double* c = s.coefficients;
    sums sum{};

    const auto add = [&](const double* values, const label n) AVX2
    {
        for (label i = 0; i < n; ++i, source += lanes, c += 3 * lanes)
        {
            prefetchAhead(c);
            const __m256d difference = loadLanes(values, source) - own;
            sum.x = _mm256_fmadd_pd(_mm256_load_pd(c), difference, sum.x);
            sum.y =
                _mm256_fmadd_pd(_mm256_load_pd(c + lanes), difference, sum.y);
            sum.z = _mm256_fmadd_pd(
                _mm256_load_pd(c + 2 * lanes), difference, sum.z);
        }
    };
    add(arrays.field, s.nDirect);
    add(arrays.fetched, s.nFetched);

    const __m256d even = _mm256_unpacklo_pd(sum.x, sum.y);
    const __m256d odd = _mm256_unpackhi_pd(sum.x, sum.y);
    vector* const out = arrays.gradient;
    store(out[s.cells[0]].data(), _mm256_castpd256_pd128(even), sum.z[0]);
    store(out[s.cells[1]].data(), _mm256_castpd256_pd128(odd), sum.z[1]);
    store(out[s.cells[2]].data(), _mm256_extractf128_pd(even, 1), sum.z[2]);
    store(out[s.cells[3]].data(), _mm256_extractf128_pd(odd, 1), sum.z[3]);
}

AVX2 void vectorSlice(const slice& s, const gatherArrays<vector>& arrays)
{
    const label* source = s.sources;
    const double* c = s.coefficients;
    std::array<sums, lanes> sum{};

    const auto add = [&](const vector* values, const label n) AVX2
    {
        for (label i = 0; i < n; ++i, source += lanes, c += 3 * lanes)
        {
            prefetchAhead(c);
#pragma GCC unroll 4
            for (std::size_t k = 0; k < lanes; ++k)
            {
                const __m256d difference = loadVector(values[source[k]]) -
                                           loadVector(arrays.field[s.cells[k]]);
                sum[k].x =
                    _mm256_fmadd_pd(_mm256_set1_pd(c[k]), difference, sum[k].x);
                sum[k].y = _mm256_fmadd_pd(
                    _mm256_set1_pd(c[lanes + k]), difference, sum[k].y);
                sum[k].z = _mm256_fmadd_pd(
                    _mm256_set1_pd(c[2 * lanes + k]), difference, sum[k].z);
            }
        }
    };
    add(arrays.field, s.nDirect);
    add(arrays.fetched, s.nFetched);

#pragma GCC unroll 4
    for (std::size_t k = 0; k < lanes; ++k)
    {
        // Each store overwrites the spare fourth number of the one before
        double* const out = arrays.gradient[s.cells[k]].data();
        _mm256_storeu_pd(out, sum[k].x);
        _mm256_storeu_pd(out + 3, sum[k].y);
        store(out + 6, _mm256_castpd256_pd128(sum[k].z), sum[k].z[2]);
    }
}

} // namespace

AVX2 void
gatherAvx2(const rowLayout& layout, const gatherArrays<scalar>& arrays)
{
    walkSlices(layout, arrays, scalarSlice);
}

AVX2 void
gatherAvx2(const rowLayout& layout, const gatherArrays<vector>& arrays)
{
    walkSlices(layout, arrays, vectorSlice);
}

} // namespace Foam::taylorGauss

#endif
