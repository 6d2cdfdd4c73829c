// SPDX-License-Identifier: GPL-3.0-or-later
//
// One vector for each sample of a layout, stored as the kernel reads them.
//
// Each component has an array of its own. The processor fetches ahead in every
// array that is read in order, so three of them arrive from memory faster than
// one that is three times as long.

#pragma once

#include "laneVector.H"
#include "rowLayout.H"

namespace Foam::taylorGauss
{

//- A place in each of the three arrays
template<class Lanes>
struct componentStreams
{
    Lanes* x;
    Lanes* y;
    Lanes* z;

    componentStreams operator+(const std::size_t n) const
    {
        return {x + n, y + n, z + n};
    }

    laneVector operator[](const label i) const { return {x[i], y[i], z[i]}; }

    //- Start to bring n items that lie some way ahead into the cache. The
    //  processor's own prefetch stops at each page. But the many requests of a
    //  wide row would only wait for each other.
    KERNEL_STEP void fetchAhead(const label n) const
    {
        constexpr label ahead = 48;
        constexpr label mostItems = 10;
        constexpr label inCacheLine = 64 / sizeof(Lanes);
        for (label i = ahead; n <= mostItems && i < ahead + n; i += inCacheLine)
        {
            __builtin_prefetch(x + i);
            __builtin_prefetch(y + i);
            __builtin_prefetch(z + i);
        }
    }

    void set(const label i, const laneVector& v) const
    {
        x[i] = v.x;
        y[i] = v.y;
        z[i] = v.z;
    }
};

class sampleVectors
{
    std::shared_ptr<const rowLayout> layout_;
    std::size_t size_;
    largeArray<laneScalar> values_;

public:
    //- The values are left unfilled
    explicit sampleVectors(std::shared_ptr<const rowLayout> layout)
        : layout_(std::move(layout)),
          size_(layout_->nPositions() / lanes),
          values_(3 * size_)
    {
    }

    const rowLayout& layout() const { return *layout_; }

    componentStreams<const laneScalar> start() const
    {
        const laneScalar* const x = values_.data();
        return {x, x + size_, x + 2 * size_};
    }

    componentStreams<laneScalar> start()
    {
        laneScalar* const x = values_.data();
        return {x, x + size_, x + 2 * size_};
    }
};

} // namespace Foam::taylorGauss
