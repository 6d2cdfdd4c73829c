// SPDX-License-Identifier: GPL-3.0-or-later

#include "rowCoefficients.H"

#include "exactness.H"
#include "kernelKind.H"

namespace Foam::taylorGauss
{

namespace
{

//- As sliceCoefficients::axes
KERNEL_STEP inline std::uint16_t axesOf(const laneVector* c, const label n)
{
    constexpr label mostSamples = 8;

    // Leaving out so little changes a gradient no more than directFit's own
    // error
    constexpr scalar negligible = 1000 * roundOff;

    // The first lane chooses each axis, and all four must lie along it
    auto isAlong = laneScalar{} == laneScalar{};
    unsigned axes = 0;
    const auto choose = [&](const unsigned axis, const laneScalar& along,
                            const laneScalar& across) KERNEL_STEP
    {
        isAlong &= across <= negligible * negligible * along;
        axes = 4 * axes + axis + 1;
    };
    for (label i = n - 1; i >= 0; --i)
    {
        if (n > mostSamples || !isAlong[0])
        {
            return 0;
        }
        const laneScalar x = c[i].x * c[i].x;
        const laneScalar y = c[i].y * c[i].y;
        const laneScalar z = c[i].z * c[i].z;
        x[0] > y[0] + z[0] ? choose(0, x, y + z)
        : y[0] > z[0]      ? choose(1, y, z + x)
                           : choose(2, z, x + y);
    }
    return isAlong[0] & isAlong[1] & isAlong[2] & isAlong[3] ? axes : 0;
}

laneScalar& componentOf(laneVector& v, const unsigned code)
{
    return code == 1 ? v.x : code == 2 ? v.y : v.z;
}

} // namespace

rowCoefficients::rowCoefficients(
    std::shared_ptr<const rowLayout> rows, const label zeroSlot)
    : values_(std::move(rows)),
      zeroSlot_(zeroSlot),
      axes_(layout().nSlices()),
      slots_(layout().nFetchedPositions())
{
}

std::uint16_t rowCoefficients::store(
    const slice& s,
    laneVector* const c,
    const componentStreams<laneScalar>& to,
    const bool mayPack)
{
    const bool hasWork = s.nFetched > 0 || s.isFiller(lanes - 1);
    for (label lane = 0; hasWork && lane < lanes; ++lane)
    {
        // A filler's cell is stored last, so it needs the same coefficients
        for (label i = 0; s.isFiller(lane) && i < s.size(); ++i)
        {
            c[i].set(lane, c[i][lane - 1]);
        }
        const rowView row(s, lane);
        for (label i = 0; i < s.nFetched; ++i)
        {
            const bool isUsed = cmptMax(cmptMag(c[s.nDirect + i][lane])) > 0;
            slots_[row.fetchedPosition(i)] = isUsed ? row.slot(i) : zeroSlot_;
        }
    }

    std::uint16_t axes = 0;
    runWith(
        kind_,
        [&](auto) KERNEL_STEP
        {
            axes = mayPack ? axesOf(c, s.size()) : 0;
            const componentStreams<laneScalar> streams = to;
            const label n = s.size();
            for (label i = 0; axes && i < n; ++i)
            {
                streams.x[i] = componentOf(c[i], axes >> 2 * i & 3);
            }
            for (label i = 0; !axes && i < n; ++i)
            {
                streams.set(i, c[i]);
            }
        });
    nPacked_ += axes ? s.size() * lanes : 0;
    return axes;
}

void rowCoefficients::unpack(
    const slice& s, const sliceCoefficients& stored, std::vector<laneVector>& c)
{
    c.assign(s.size(), laneVector{});
    for (label i = 0; i < s.size(); ++i)
    {
        if (stored.axes)
        {
            componentOf(c[i], stored.axes >> 2 * i & 3) = stored.values.x[i];
        }
        else
        {
            c[i] = stored.values[i];
        }
    }
}

} // namespace Foam::taylorGauss
