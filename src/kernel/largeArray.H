// SPDX-License-Identifier: GPL-3.0-or-later
//
// Large arrays that are written once, straight after allocation, spend as long
// in page faults as in arithmetic. Huge pages remove most of the faults.

#pragma once

#include <cstddef>
#include <memory>
#include <new>

namespace Foam::taylorGauss
{

//- Ask for huge pages under memory that is still untouched. It is only a hint.
void adviseHugePages(void* start, std::size_t bytes);

//- An array of plain numbers, left unfilled, that starts on a cache line.
//  Its size is not limited by the width of a label.
template<class Number>
class largeArray
{
    static constexpr std::align_val_t alignment{64};

    struct deleter
    {
        void operator()(Number* data) const
        {
            ::operator delete(data, alignment);
        }
    };

    std::unique_ptr<Number, deleter> data_;

public:
    largeArray() = default;

    explicit largeArray(const std::size_t size)
        : data_(
              static_cast<Number*>(
                  ::operator new(size * sizeof(Number), alignment)))
    {
        adviseHugePages(data(), size * sizeof(Number));
    }

    Number* data() { return data_.get(); }
    const Number* data() const { return data_.get(); }
    Number& operator[](const std::size_t i) { return data()[i]; }
    const Number& operator[](const std::size_t i) const { return data()[i]; }
};

} // namespace Foam::taylorGauss
