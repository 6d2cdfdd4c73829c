// SPDX-License-Identifier: GPL-3.0-or-later
//
// The coefficients of some rows, with all the addressing that applies them.
//
// A call runs at the speed of memory. Where the faces lie along the axes, two
// components of each coefficient are zero, so such a slice stores just the
// third.

#pragma once

#include "sampleVectors.H"

namespace Foam::taylorGauss
{

//- The coefficients of one slice
struct sliceCoefficients
{
    //- If they are packed, x has them, whatever their axes
    componentStreams<const laneScalar> values;

    //- Zero if each sample has all three components. Otherwise two bits for
    //  each sample, the first lowest, which are 1 plus the axis of its one
    //  component.
    std::uint16_t axes;

    //- As the layout's, but a sample whose coefficient is zero reads a slot
    //  that holds zero, because zero times a NaN is a NaN
    const label* slots;

    //- Call use(axis) for packed sample i. The axis is a constant in each
    //  branch, so what it indexes can stay in registers.
    template<class Use>
    KERNEL_STEP void onAxis(const label i, const Use& use) const
    {
        // With only one stream, the processor's own prefetch is late
        __builtin_prefetch(values.x + i + 144);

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
    //- Room for all components. The pages that packing leaves over stay
    //  untouched.
    sampleVectors values_;
    std::size_t nPacked_ = 0;

    kernelKind kind_ = defaultKernel();
    label zeroSlot_;
    std::vector<std::uint16_t> axes_;
    std::vector<label> slots_;

    //- Step over a slice's coefficients
    template<class Lanes>
    static void
    advance(componentStreams<Lanes>& at, const slice& s, const unsigned axes)
    {
        at.x += s.size();
        at.y += axes ? 0 : s.size();
        at.z += axes ? 0 : s.size();
    }

    //- Returns the axes
    std::uint16_t store(
        const slice& s,
        laneVector* c,
        const componentStreams<laneScalar>& to,
        bool mayPack);

    static void unpack(
        const slice& s,
        const sliceCoefficients& stored,
        std::vector<laneVector>& c);

public:
    rowCoefficients(std::shared_ptr<const rowLayout> rows, label zeroSlot);

    const rowLayout& layout() const { return values_.layout(); }

    //- What a kernel reads of them and of the layout
    std::size_t nBytesStreamed() const
    {
        return (3 * layout().nPositions() - 2 * nPacked_) * sizeof(scalar) +
               layout().nBytes();
    }

    //- Gives the coefficients of each slice of the layout in turn
    class reader
    {
        componentStreams<const laneScalar> values_;
        const std::uint16_t* axes_;
        const label* slots_;

    public:
        explicit reader(const rowCoefficients& all)
            : values_(all.values_.start()),
              axes_(all.axes_.data()),
              slots_(all.slots_.data())
        {
        }

        [[gnu::always_inline]] sliceCoefficients next(const slice& s)
        {
            const sliceCoefficients result{
                values_, *axes_++, slots_ + s.firstFetched * lanes};
            advance(values_, s, result.axes);
            return result;
        }
    };

    //- Call visit(row, rowVectors) for each row
    template<class Visitor>
    void forEachRow(Visitor visit) const
    {
        reader stored(*this);
        std::vector<laneVector> c;
        layout().forEachSlice(
            [&](const slice& s)
            {
                unpack(s, stored.next(s), c);
                for (label lane = 0; lane < lanes && !s.isFiller(lane); ++lane)
                {
                    visit(rowView(s, lane), rowVectors(c.data(), lane));
                }
            });
    }

    //- Set the coefficients of each slice to those that solve(slice) points to,
    //  unless it returns null. They can be packed only if it never does.
    template<class Solver>
    void fill(Solver&& solve, const bool mayPack)
    {
        componentStreams<laneScalar> to = values_.start();
        std::uint16_t* axes = axes_.data();
        nPacked_ = 0;
        layout().forEachSlice(
            [&](const slice& s)
            {
                if (laneVector* const c = solve(s))
                {
                    *axes = store(s, c, to, mayPack);
                }
                advance(to, s, *axes++);
            });
    }
};

} // namespace Foam::taylorGauss
