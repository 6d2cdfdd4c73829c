// SPDX-License-Identifier: GPL-3.0-or-later
//
// One vector for each sample of a layout, stored as the kernels read them.
//
// A call runs at the speed of memory. So each component has an array of its
// own, as three arrays arrive faster than one that is three times as long. And
// where the faces lie along the axes, two components of each vector are zero,
// so such a slice is "packed": it stores just the third.

#pragma once

#include "laneVector.H"
#include "prefetch.H"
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

    laneVector operator[](const label i) const { return {{x[i], y[i], z[i]}}; }

    void set(const label i, const laneVector& v) const
    {
        x[i] = v[0];
        y[i] = v[1];
        z[i] = v[2];
    }

    //- Ask for n items of a later slice, as the processor's own prefetch stops
    //  at each page. The many requests of a wide row would only wait for each
    //  other, so it makes none. On polyhedra it saves a tenth of a scalar's
    //  call.
    KERNEL_STEP void prefetch(const label n) const
    {
        constexpr label mostItems = 10;
        constexpr std::size_t distance = 24 * cacheLine;
        for (label i = 0; n <= mostItems && i < n;
             i += cacheLine / sizeof(Lanes))
        {
            prefetchBeyond(x + i, distance);
            prefetchBeyond(y + i, distance);
            prefetchBeyond(z + i, distance);
        }
    }
};

//- The coefficients of one slice
struct sliceCoefficients
{
    //- If they are packed, x has them, whatever their axes.
    componentStreams<const laneScalar> values;

    //- Zero if each sample has all three components. Otherwise two bits for
    //  each sample, the first lowest, which are 1 plus the axis of its one
    //  component.
    std::uint16_t axes;

    //- The layout's slots, except that a sample whose coefficient is zero reads
    //  a slot that holds zero, because zero times a NaN is a NaN
    const label* slots;

    //- Call use(axis) for packed sample i. The axis is a constant in each
    //  branch, so what it indexes can stay in registers.
    template<class Use>
    KERNEL_STEP void onAxis(const label i, const Use& use) const
    {
        // With only one array to read, the processor's own prefetch is late.
        // This saves a fifth of a scalar's call on 80^3 cubes.
        prefetchBeyond(values.x + i, 72 * cacheLine);

        const unsigned code = axes >> 2 * i & 3;
        if (code == 1)
        {
            use(0);
        }
        else if (code == 2)
        {
            use(1);
        }
        else
        {
            use(2);
        }
    }
};

class rowCoefficients
{
    const rowLayout& layout_;
    const label zeroSlot_;

    //- It has room for all components. What packing leaves over stays
    //  untouched.
    largeArray<laneScalar> values_;
    std::vector<std::uint16_t> axes_;
    std::vector<label> slots_;

    template<class Lanes>
    componentStreams<Lanes> streamsFrom(Lanes* const x) const
    {
        const std::size_t size = layout_.nPositions() / lanes;
        return {x, x + size, x + 2 * size};
    }

public:
    //- The values are left unfilled.
    rowCoefficients(const rowLayout& rows, label zeroSlot);

    const rowLayout& layout() const { return layout_; }

    //- Gives the coefficients of any slice. A loop keeps a copy of it in
    //  registers.
    struct reader
    {
        componentStreams<const laneScalar> values;
        const std::uint16_t* axes;
        const label* slots;

        KERNEL_STEP sliceCoefficients operator[](const slice& s) const
        {
            const std::size_t i = s.firstSample;
            return {
                {values.x + i, values.y + i, values.z + i},
                axes[s.index],
                slots + s.firstFetched * lanes};
        }
    };

    reader read() const
    {
        return {streamsFrom(values_.data()), axes_.data(), slots_.data()};
    }

    //- Store the coefficients of a slice.
    void put(const slice& s, const laneVector* c, bool mayPack);

    //- Turn those of a slice. False if it is packed, and so cannot be turned.
    bool turn(const slice& s, const tensor& rotation);

    void getRow(const rowView& row, List<vector>& c) const;

    //- Replace the coefficients of a row whose slice is not packed.
    void setRow(const rowView& row, const UList<vector>& c);

    //- Call visit(row, its coefficients) for each row.
    template<class Visitor>
    void forEachRow(Visitor visit) const
    {
        List<vector> c;
        layout_.forEachRow(
            [&](const rowView& row)
            {
                getRow(row, c);
                visit(row, c);
            });
    }
};

} // namespace Foam::taylorGauss
