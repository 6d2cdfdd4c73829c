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

//- Project the offsets on the subspace, and change them to even coordinates
evenCoordinates evenOffsets(
    const UList<sample>& samples,
    const subspace& space,
    DynamicList<vector>& offsets)
{
    offsets.clear();
    for (const sample& s : samples)
    {
        offsets.append(space.projector & s.offset);
    }
    return {offsets, space.rank, 100 * roundOff * longest(offsets)};
}

//- Scale each vector to about unit length, without squaring a huge one
void equalise(UList<vector>& vectors)
{
    for (vector& v : vectors)
    {
        v /= max(cmptMax(cmptMag(v)), VSMALL);
        v /= max(mag(v), scalar(1));
    }
}

} // namespace

label qrFit::determinedRank(
    const UList<sample>& samples,
    const UList<scalar>& shares,
    const subspace& space)
{
    // Flatter than this, the samples only seem to leave their plane because the
    // mesh points were rounded, commonly to six digits
    constexpr scalar flatness = 1e-3;

    // The cell's shape comes from all its samples, used or not
    const label rank = evenOffsets(samples, space, offsets_).rank;

    work_.clear();
    forAll(samples, i)
    {
        if (shares[i] > 0)
        {
            work_.append(offsets_[i]);
        }
    }
    equalise(work_);
    return evenCoordinates(work_, rank, flatness).rank;
}

bool qrFit::weightsSpan(const UList<vector>& weights, const subspace& space)
{
    work_ = weights;
    equalise(work_);
    return evenCoordinates(work_, space.rank, 100 * roundOff).rank ==
           space.rank;
}

bool qrFit::solve(
    const UList<sample>& samples,
    const subspace& space,
    UList<vector>& c,
    scalar& defect)
{
    const scalar scale = 1 / max(longest(c), VSMALL);
    for (vector& weight : c)
    {
        weight = space.projector & (scale * weight);
    }
    if (!weightsSpan(c, space) ||
        evenCoordinates(c, space.rank, 0).rank < space.rank)
    {
        return false;
    }

    const evenCoordinates even = evenOffsets(samples, space, offsets_);
    tensor inverse(Zero);
    scalar reach = 0;
    forAll(c, i)
    {
        inverse += c[i] * offsets_[i];
        reach = max(reach, mag(samples[i].offset));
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
    const scalar aspectRatio = reach * largestComponent(even.map);
    const scalar tolerance = max(sqrt(roundOff), 1000 * roundOff * aspectRatio);

    if (linearDefect(c, samples, space) > 0.5)
    {
        return false;
    }
    refine(c, samples, space);
    defect = linearDefect(c, samples, space);
    return defect < tolerance;
}

} // namespace Foam::taylorGauss
