// SPDX-License-Identifier: GPL-3.0-or-later

#include "rowCoefficients.H"

#include "exactness.H"
#include "kernelKind.H"

namespace Foam::taylorGauss
{

namespace
{

//- The one axis along which all four vectors lie, but for round-off, or -1
KERNEL_STEP inline label axisOf(const laneVector& c)
{
    // Leaving out so little changes a gradient no more than directFit's own
    // error
    constexpr scalar negligible = 1000 * roundOff;

    const std::array<laneScalar, 3> squares{c.x * c.x, c.y * c.y, c.z * c.z};
    const label axis = squares[0][0] > squares[1][0] + squares[2][0] ? 0
                       : squares[1][0] > squares[2][0]               ? 1
                                                                     : 2;
    const auto isAlong = squares[(axis + 1) % 3] + squares[(axis + 2) % 3] <=
                         negligible * negligible * squares[axis];
    return isAlong[0] && isAlong[1] && isAlong[2] && isAlong[3] ? axis : -1;
}

KERNEL_STEP inline std::uint16_t axesOf(const laneVector* c, const label n)
{
    constexpr label mostSamples = 8;

    unsigned axes = 0;
    for (label i = n - 1; i >= 0; --i)
    {
        const label axis = n <= mostSamples ? axisOf(c[i]) : -1;
        if (axis < 0)
        {
            return 0;
        }
        axes = 4 * axes + unsigned(axis) + 1;
    }
    return std::uint16_t(axes);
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
    for (label lane = 0; lane < lanes; ++lane)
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
        defaultKernel(),
        [&](auto) KERNEL_STEP
        {
            axes = mayPack ? axesOf(c, s.size()) : 0;
            for (label i = 0; i < s.size(); ++i)
            {
                if (axes)
                {
                    to.x[i] = componentOf(c[i], axes >> 2 * i & 3);
                }
                else
                {
                    to.set(i, c[i]);
                }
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
