// SPDX-License-Identifier: GPL-3.0-or-later
//
// The loop of a Gauss sum over skewed faces. Each face has a tensor T, and adds
// a multiple of T (one cell's gradient - the other's) to both cells. With a
// plain loop, a call on polyhedra takes a fifth longer.

#pragma once

#include "kernelKind.H"
#include "largeArray.H"
#include "tensor.H"

#include <deque>

namespace Foam::taylorGauss
{

class pairFactors
{
public:
    //- Each cell gets its weight times T (neighbour's gradient - owner's)
    struct face
    {
        label owner;
        label neighbour;
        scalar ownerWeight;
        scalar neighbourWeight;
        tensor factor;
    };

private:
    struct cellPair
    {
        label owner;
        label neighbour;

        //- The neighbour's weight over the owner's, which T includes
        scalar ratio;
    };

    std::size_t size_ = 0;

    //- With the spare faces at the end, which the loop reads ahead
    std::size_t capacity_ = 0;

    largeArray<cellPair> pairs_;

    //- The first columns of all T, then the second, then the third. Apart, they
    //  come from memory faster.
    largeArray<vector> columns_;

public:
    pairFactors() = default;
    explicit pairFactors(const std::deque<face>& faces);

    //- True if there is a face k, and it lies between these cells
    bool joins(const std::size_t k, const label owner, const label other) const
    {
        return k < size_ && pairs_[k].owner == owner &&
               pairs_[k].neighbour == other;
    }

    //- Face k, with the owner's weight taken into its factor
    face operator[](const std::size_t k) const
    {
        const tensor columns(
            columns_[k], columns_[capacity_ + k], columns_[2 * capacity_ + k]);
        return {
            pairs_[k].owner, pairs_[k].neighbour, 1, pairs_[k].ratio,
            columns.T()};
    }

    //- For the gradient of a scalar or a vector
    template<class Gradient>
    void
    add(const Gradient* slopes,
        Gradient* sums,
        kernelKind kind = defaultKernel()) const;
};

} // namespace Foam::taylorGauss
