// SPDX-License-Identifier: GPL-3.0-or-later
//
// How the rows of one scheme are solved.
//
// This header is internal. It is installed only because release 1.1.0 did so,
// and later releases keep what it declared there.

#pragma once

#include "kernelKind.H"
#include "rowSamples.H"

#include <array>

namespace Foam::taylorGauss
{

//- The number of rows that are weighed at once
constexpr label nRowsAtOnce = 4;

//- The geometry of some samples, of rows that are stored side by side
struct sampleColumns
{
    const scalar* offsets;
    const scalar* areas;
    const scalar* toFaces;
};

//- Set the weights of n samples in each of those rows. Each array holds, for
//  sample after sample, all rows' x, then their y, then their z.
template<class Weights>
KERNEL_STEP inline void weighEach(
    const sampleColumns samples,
    const label n,
    const scalar q,
    scalar* const weights)
{
    constexpr label width = nRowsAtOnce;
    for (label first = 0; first < 3 * width * n; first += 3 * width)
    {
        // The compiler can see that this overlaps no input
        std::array<scalar, 3 * std::size_t(width)> result;

        // Left as a loop, the compiler does several rows by one instruction
#pragma GCC unroll 1
        for (label row = 0; row < width; ++row)
        {
            const label x = first + row, y = x + width, z = y + width;
            const auto read = [=](const scalar* const column)
            { return vector(column[x], column[y], column[z]); };
            const vector weight = Weights::weight(
                faceSample{
                    read(samples.offsets), read(samples.areas),
                    read(samples.toFaces)},
                q);
            result[row] = weight.x();
            result[row + width] = weight.y();
            result[row + 2 * width] = weight.z();
        }
        for (label i = 0; i < 3 * width; ++i)
        {
            weights[first + i] = result[i];
        }
    }
}

//- The same, in an instruction set
template<class Weights>
void weighColumns(
    const sampleColumns& samples,
    const label n,
    const scalar q,
    scalar* const weights,
    const kernelKind kind)
{
    runWith(
        kind,
        [&](auto) KERNEL_STEP
        {
            // q = 1 is the default, so compile it without the call to pow
            q == 1 ? weighEach<Weights>(samples, n, 1, weights)
                   : weighEach<Weights>(samples, n, q, weights);
        });
}

//- A struct like those of familyWeights.H, as functions
struct weighing
{
    vector (*ofSample)(const faceSample&, scalar q);
    void (*ofRows)(
        const sampleColumns&, label n, scalar q, scalar* weights, kernelKind);
    bool readsToFace;
};

template<class Weights>
constexpr weighing weighingBy{
    [](const faceSample& face, const scalar q) -> vector
    { return Weights::weight(face, q); }, weighColumns<Weights>,
    readsToFace<Weights>};

struct rowRule
{
    weighing weigh;
    scalar exponent;

    //- Fit a quadratic, and use the weights only where that fails
    bool isQuadratic;
};

} // namespace Foam::taylorGauss
