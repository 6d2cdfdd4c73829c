// SPDX-License-Identifier: GPL-3.0-or-later

#include "orthonormalColumns.H"
#include "qrFit.H"

namespace Foam::taylorGauss
{

namespace
{

scalar longest(const UList<vector>& vectors)
{
    scalar size = 0;
    for (const vector& v : vectors)
    {
        size = max(size, cmptMax(cmptMag(v)));
    }
    return size;
}

//- Project some offsets on the subspace, and change them to even coordinates
evenCoordinates makeEven(UList<vector>& offsets, const subspace& space)
{
    for (vector& offset : offsets)
    {
        offset = space.projector & offset;
    }
    return {offsets, space.rank, 100 * roundOff * longest(offsets)};
}

//- How many directions some vectors span, whatever their lengths
label rankOf(List<vector> vectors, const label maxRank, const scalar floor)
{
    // Two steps keep a huge vector from being squared.
    for (vector& v : vectors)
    {
        v /= max(cmptMax(cmptMag(v)), VSMALL);
        v /= max(mag(v), scalar(1));
    }
    return evenCoordinates(vectors, maxRank, floor).rank;
}

} // namespace

label determinedRank(const UList<sample>& samples, const subspace& space)
{
    // Flatter than this, the samples only seem to leave their plane because the
    // mesh points were rounded, commonly to six digits.
    constexpr scalar flatness = 1e-3;

    // The cell's shape comes from all its samples, used or not.
    List<vector> offsets(samples.size());
    forAll(samples, i)
    {
        offsets[i] = samples[i].offset;
    }
    const label rank = makeEven(offsets, space).rank;
    forAll(samples, i)
    {
        offsets[i] *= scalar(samples[i].share > 0);
    }
    return rankOf(offsets, rank, flatness);
}

bool qrFit(
    const UList<sample>& samples,
    const rowRule& rule,
    const subspace& space,
    List<vector>& c)
{
    List<vector> offsets(samples.size(), vector(Zero));
    c = offsets;
    scalar furthest = 0;
    forAll(samples, i)
    {
        if (const sample& s = samples[i]; s.share > 0)
        {
            c[i] = s.share * rule.weigh.ofSample(s, rule.exponent);
            offsets[i] = s.offset;
            furthest = max(furthest, mag(s.offset));
        }
    }

    const scalar scale = 1 / max(longest(c), VSMALL);
    for (vector& weight : c)
    {
        weight = space.projector & (scale * weight);
    }
    if (rankOf(c, space.rank, 100 * roundOff) < space.rank ||
        evenCoordinates(c, space.rank, 0).rank < space.rank)
    {
        return false;
    }

    const evenCoordinates even = makeEven(offsets, space);
    tensor inverse(Zero);
    forAll(c, i)
    {
        inverse += c[i] * offsets[i];
    }

    // Both factors fill their leading columns only
    subspace leading{Zero, space.rank};
    for (label i = 0; i < space.rank; ++i)
    {
        leading.projector(i, i) = 1;
    }
    if (even.rank < space.rank || !invert(inverse, leading))
    {
        return false;
    }

    const tensor toGradient = space.projector & even.map;
    for (vector& coefficient : c)
    {
        coefficient = toGradient & (inverse & coefficient);
    }

    // No weights can do better than the aspect ratio times round-off
    const scalar aspectRatio = furthest * largestComponent(even.map);
    const scalar tolerance = max(sqrt(roundOff), 1000 * roundOff * aspectRatio);

    if (linearDefect(c, samples, space) > 0.5)
    {
        return false;
    }
    refine(c, samples, space);
    return linearDefect(c, samples, space) < tolerance;
}

} // namespace Foam::taylorGauss
