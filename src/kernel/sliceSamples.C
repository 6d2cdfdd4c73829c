// SPDX-License-Identifier: GPL-3.0-or-later

#include "sliceSamples.H"

#include "sliceKernel.H"

namespace Foam::taylorGauss
{

namespace
{

template<class Access, bool Consecutive>
KERNEL_STEP inline void loadDirect(
    const slice s,
    const directSamples geometry,
    const bool withToFaces,
    sliceSamples& samples)
{
    const auto numbers = [](const vector* const values)
    { return reinterpret_cast<const scalar*>(values); };
    const fieldArrays centres(3, numbers(geometry.cellCentres));
    const sliceKernel<Access, 3, Consecutive> kernel(s, centres);

    laneVector* offset = samples.offsets.data();
    kernel.template forEach<Consecutive>(
        centres.cells, s.sources, s.nDirect,
        [&](const laneValues<3>& v) KERNEL_STEP
        { *offset++ = {v[0], v[1], v[2]}; });

    laneVector* const areas = samples.areas.data();
    laneVector* const toFaces = samples.toFaces.data();
    laneScalar areaSqr{};
    for (label i = 0; i < s.nDirect; ++i)
    {
        if (!geometry.faces)
        {
            areas[i] = toFaces[i] = laneVector{};
            continue;
        }

        const label* const code =
            geometry.faces + rowView(s, 0).directPosition(i);

        // Too much work lies between two slices for the processor to see ahead,
        // unless the numbers rise in order
        for (label lane = 0; !Consecutive && lane < lanes; ++lane)
        {
            const label facei = faceIn(code[samplesAhead + lane]);
            const label celli = s.sources[samplesAhead + i * lanes + lane];
            __builtin_prefetch(geometry.cellCentres + celli);
            __builtin_prefetch(geometry.areas + facei);
            if (withToFaces)
            {
                __builtin_prefetch(geometry.faceCentres + facei);
            }
        }

        const std::array<label, lanes> faces{
            faceIn(code[0]), faceIn(code[1]), faceIn(code[2]), faceIn(code[3])};
        laneValues<3> v;
        if (withToFaces)
        {
            Access::load(
                laneAddress<const scalar, 3, false>{
                    numbers(geometry.faceCentres), faces.data()},
                v);
            toFaces[i] = {
                v[0] - kernel.own[0], v[1] - kernel.own[1],
                v[2] - kernel.own[2]};
        }

        using laneLabel = label __attribute__((
            vector_size(lanes * sizeof(label)), aligned(sizeof(label)),
            may_alias));
        const laneScalar sign = __builtin_convertvector(
            2 * (*reinterpret_cast<const laneLabel*>(code) < 0) + 1,
            laneScalar);
        Access::load(
            laneAddress<const scalar, 3, false>{
                numbers(geometry.areas), faces.data()},
            v);
        areas[i] = {sign * v[0], sign * v[1], sign * v[2]};
        areaSqr += v[0] * v[0] + v[1] * v[1] + v[2] * v[2];
    }
    samples.areaSqr = areaSqr;
}

} // namespace

void sliceSamples::load(
    const slice& s, const directSamples& geometry, const bool withToFaces)
{
    if (weights.size() != std::size_t(s.size()))
    {
        offsets.resize(s.size());
        areas = toFaces = weights = offsets;
    }
    runWith(
        kind,
        [&](auto isAvx2) KERNEL_STEP
        {
            using Access = accessFor<decltype(isAvx2)>;
            s.isConsecutive
                ? loadDirect<Access, true>(s, geometry, withToFaces, *this)
                : loadDirect<Access, false>(s, geometry, withToFaces, *this);
        });
}

bool sliceSamples::setFetched(const rowView& row, const rowSamples& fetched)
{
    // One with no share may have no length or area to divide by
    const faceSample standIn{
        vector::one, ROOTVSMALL * vector::one, vector::one};

    label i = row.nDirect();
    for (const sample& given : fetched.samples)
    {
        const faceSample& s = given.share > 0 ? given : standIn;
        offsets[i].set(row.lane(), s.offset);
        areas[i].set(row.lane(), s.area);
        areaSqr[row.lane()] += magSqr(s.area);
        toFaces[i++].set(row.lane(), s.toFace);
    }
    return fetched.countsInFull;
}

void sliceSamples::weigh(const rowRule& rule)
{
    const auto numbers = [](std::vector<laneVector>& column)
    { return reinterpret_cast<scalar*>(column.data()); };
    rule.weigh.ofRows(
        {numbers(offsets), numbers(areas), numbers(toFaces)},
        label(weights.size()), rule.exponent, numbers(weights), kind);
}

void setToFaces(rowCoefficients& vectors, const directSamples& geometry)
{
    sliceSamples samples;
    vectors.fill(
        [&](const slice& s)
        {
            samples.load(s, geometry, true);
            std::fill_n(
                samples.toFaces.begin() + s.nDirect, s.nFetched, laneVector{});
            return samples.toFaces.data();
        },
        true);
}

} // namespace Foam::taylorGauss
