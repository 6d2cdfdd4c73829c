// SPDX-License-Identifier: GPL-3.0-or-later
//
// The loop of a Gauss sum over skewed faces. Each face has a tensor T, and adds
// a multiple of T (one cell's gradient - the other's) to both cells.

#pragma once

#include "kernelKind.H"
#include "tensor.H"

#include <array>
#include <vector>

namespace Foam::taylorGauss
{

class pairFactors
{
    struct cellPair
    {
        label owner;
        label neighbour;

        //- The neighbour's multiple over the owner's, which T includes
        scalar ratio;
    };

    //- Both end in spare items, since the loop reads ahead
    std::vector<cellPair> pairs_;

    //- The columns of T. Apart, they come from memory faster.
    std::array<std::vector<vector>, 3> columns_;

    std::size_t size_ = 0;

public:
    //- Each cell gets its weight times T (neighbour's gradient - owner's)
    void append(
        label owner,
        label neighbour,
        scalar ownerWeight,
        scalar neighbourWeight,
        const tensor& factor);

    //- Call this once, after the last append()
    void finish();

    //- For the gradient of a scalar or a vector
    template<class Gradient>
    void
    add(const Gradient* slopes,
        Gradient* sums,
        kernelKind kind = defaultKernel()) const;
};

} // namespace Foam::taylorGauss
