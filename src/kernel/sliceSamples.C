// SPDX-License-Identifier: GPL-3.0-or-later

#include "sliceSamples.H"

#include "laneAccess.H"

namespace Foam::taylorGauss
{

namespace
{

template<class Access>
KERNEL_STEP inline void
loadDirect(const slice& s, const directSamples geometry, sliceSamples& samples)
{
    using labels = std::array<label, lanes>;
    const auto load = [](const vector* const values, const labels& at,
                         laneValues<3>& result) KERNEL_STEP
    {
        Access::load(
            laneAddress<const scalar, 3, false>{
                reinterpret_cast<const scalar*>(values), at.data()},
            result);
    };

    laneValues<3> own, v;
    load(
        geometry.cellCentres, {s.cells[0], s.cells[1], s.cells[2], s.cells[3]},
        own);
    for (label i = 0; i < s.nDirect; ++i)
    {
        labels at;
        for (label lane = 0; lane < lanes; ++lane)
        {
            at[lane] = rowView(s, lane).direct(i);
        }
        load(geometry.cellCentres, at, v);
        samples.offsets[i] = {v[0] - own[0], v[1] - own[1], v[2] - own[2]};
        if (!geometry.faces)
        {
            samples.areas[i] = samples.toFaces[i] = laneVector{};
            continue;
        }

        const label* const codes =
            geometry.faces + rowView(s, 0).directPosition(i);
        for (label lane = 0; lane < lanes; ++lane)
        {
            at[lane] = max(codes[lane], -1 - codes[lane]);
        }
        load(geometry.faceCentres, at, v);
        samples.toFaces[i] = {v[0] - own[0], v[1] - own[1], v[2] - own[2]};

        load(geometry.areas, at, v);
        const auto isInward = laneScalar{
                                  scalar(codes[0]), scalar(codes[1]),
                                  scalar(codes[2]), scalar(codes[3])} < 0;
        samples.areas[i] = {
            isInward ? -v[0] : v[0], isInward ? -v[1] : v[1],
            isInward ? -v[2] : v[2]};
    }
}

} // namespace

void sliceSamples::load(const slice& s, const directSamples& geometry)
{
    for (auto* column : {&offsets, &areas, &toFaces, &weights})
    {
        column->resize(s.size());
    }
    runWith(
        defaultKernel(), [&](auto access) KERNEL_STEP
        { loadDirect<decltype(access)>(s, geometry, *this); });
}

std::array<scalar, lanes> sliceSamples::weigh(const rowRule& rule)
{
    const auto numbers = [](std::vector<laneVector>& column)
    { return reinterpret_cast<scalar*>(column.data()); };
    rule.weigh.ofRows(
        {numbers(offsets), numbers(areas), numbers(toFaces)},
        label(weights.size()), rule.exponent, numbers(weights));

    laneScalar sum{};
    for (const laneVector& area : areas)
    {
        sum += area.x * area.x + area.y * area.y + area.z * area.z;
    }
    return {sum[0], sum[1], sum[2], sum[3]};
}

} // namespace Foam::taylorGauss
