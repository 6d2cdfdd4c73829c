// SPDX-License-Identifier: GPL-3.0-or-later
//
// The loop of a Gauss sum over skewed faces. Each face has a tensor T, and adds
// a multiple of T (one cell's gradient - the other's) to both cells.

#pragma once

#include "hugePages.H"
#include "kernelKind.H"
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

    std::size_t size_;

    //- With the spare faces at the end, which the loop reads ahead
    std::size_t capacity_;

    largeArray<cellPair> pairs_;

    //- The first columns of all T, then the second, then the third. Apart, they
    //  come from memory faster.
    largeArray<vector> columns_;

public:
    explicit pairFactors(const std::deque<face>& faces);

    //- For the gradient of a scalar or a vector
    template<class Gradient>
    void
    add(const Gradient* slopes,
        Gradient* sums,
        kernelKind kind = defaultKernel()) const;
};

} // namespace Foam::taylorGauss
