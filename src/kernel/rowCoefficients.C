// SPDX-License-Identifier: GPL-3.0-or-later

#include "rowCoefficients.H"

#include "directFit.H"

namespace Foam::taylorGauss
{

namespace
{

//- A slice's sliceCoefficients::axes
KERNEL_STEP inline std::uint16_t axesOf(const laneVector* c, const label n)
{
    constexpr label mostSamples = 8;

    // The first lane chooses each axis, and all four must lie along it, to
    // within the direct fit's own error.
    auto isAlong = laneScalar{} == laneScalar{};
    unsigned axes = 0;
    const auto choose = [&](const unsigned axis, const laneScalar& along,
                            const laneScalar& across) KERNEL_STEP
    {
        isAlong &= across <= sqr(mostDirectDefect) * along;
        axes = 4 * axes + axis + 1;
    };
    for (label i = n - 1; i >= 0; --i)
    {
        if (n > mostSamples || !isAlong[0])
        {
            return 0;
        }
        const laneScalar x = c[i][0] * c[i][0];
        const laneScalar y = c[i][1] * c[i][1];
        const laneScalar z = c[i][2] * c[i][2];
        x[0] > y[0] + z[0] ? choose(0, x, y + z)
        : y[0] > z[0]      ? choose(1, y, z + x)
                           : choose(2, z, x + y);
    }
    return isAny(~isAlong) ? 0 : axes;
}

} // namespace

rowCoefficients::rowCoefficients(const rowLayout& rows, const label zeroSlot)
    : layout_(rows),
      zeroSlot_(zeroSlot),
      values_(3 * rows.nPositions() / lanes),
      axes_(rows.nSlices()),
      slots_(rows.nFetchedPositions())
{
}

void rowCoefficients::put(
    const slice& s, const laneVector* const c, const bool mayPack)
{
    std::copy_n(
        s.slots(), s.nFetched * lanes, slots_.data() + s.firstFetched * lanes);
    runWith(
        defaultKernel(),
        [&](auto) KERNEL_STEP
        {
            const label n = s.size();
            const unsigned axes = axes_[s.index] = mayPack ? axesOf(c, n) : 0;
            const auto to = streamsFrom(values_.data() + s.firstSample);
            for (label i = 0; axes && i < n; ++i)
            {
                to.x[i] = c[i][(axes >> 2 * i & 3) - 1];
            }
            for (label i = 0; !axes && i < n; ++i)
            {
                to.set(i, c[i]);
            }
        });
}

bool rowCoefficients::turn(const slice& s, const tensor& rotation)
{
    runWith(
        defaultKernel(),
        [&, r = rotation.T()](auto) KERNEL_STEP
        {
            const auto c = streamsFrom(values_.data() + s.firstSample);
            for (label i = 0, n = axes_[s.index] ? 0 : s.size(); i < n; ++i)
            {
                c.set(i, c[i] & inEachLane(r));
            }
        });
    return !axes_[s.index];
}

void rowCoefficients::getRow(const rowView& row, List<vector>& c) const
{
    const sliceCoefficients stored = read()[row.rows()];
    c.resize(row.size());
    forAll(c, i)
    {
        c[i] =
            stored.axes ? vector(Zero) : inLane(stored.values[i], row.lane());
        if (stored.axes)
        {
            stored.onAxis(
                i, [&](const direction axis)
                { c[i][axis] = stored.values.x[i][row.lane()]; });
        }
    }
}

void rowCoefficients::setRow(const rowView& row, const UList<vector>& c)
{
    // A filler's cell is stored last, so it needs the same coefficients.
    const auto place = streamsFrom(values_.data() + row.rows().firstSample);
    label lane = row.lane();
    do
    {
        const rowView copy(row.rows(), lane);
        forAll(c, i)
        {
            place.x[i][lane] = c[i].x();
            place.y[i][lane] = c[i].y();
            place.z[i][lane] = c[i].z();
        }
        for (label i = 0; i < row.nFetched(); ++i)
        {
            const bool isUsed = cmptMax(cmptMag(c[row.nDirect() + i])) > 0;
            slots_[copy.fetchedPosition(i)] = isUsed ? row.slot(i) : zeroSlot_;
        }
        ++lane;
    } while (lane < lanes && row.rows().isFiller(lane));
}

} // namespace Foam::taylorGauss
