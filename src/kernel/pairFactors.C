// SPDX-License-Identifier: GPL-3.0-or-later

#include "pairFactors.H"

#include "laneAccess.H"

#include <cstring>

namespace Foam::taylorGauss
{

namespace
{

//- How many faces ahead T and the neighbour's numbers are fetched. The owners
//  rise in order, which the processor sees for itself.
constexpr std::size_t facesAhead = 24;

//- T & (theirs - ours). Here the lanes hold a row of the result, and the fourth
//  is not used.
template<class Access, std::size_t N>
KERNEL_STEP inline void multiply(
    const std::array<const scalar*, 3>& columns,
    const scalar* const ours,
    const scalar* const theirs,
    laneValues<N>& rows)
{
    for (std::size_t k = 0; k < 3; ++k)
    {
        laneScalar factor, from, to;
        if constexpr (N == 1)
        {
            Access::spread(ours + k, from);
            Access::spread(theirs + k, to);
        }
        else
        {
            Access::loadRow(ours + 3 * k, from);
            Access::loadRow(theirs + 3 * k, to);
        }
        for (std::size_t i = 0; i < N; ++i)
        {
            if constexpr (N == 1)
            {
                std::memcpy(&factor, columns[k], sizeof(factor));
            }
            else
            {
                Access::spread(columns[k] + i, factor);
            }
            const laneScalar term = factor * (to - from);
            rows[i] = k ? rows[i] + term : term;
        }
    }
}

} // namespace

void pairFactors::append(
    const label owner,
    const label neighbour,
    const scalar ownerWeight,
    const scalar neighbourWeight,
    const tensor& factor)
{
    // A weight of zero is moved by far less than round-off, to divide by it
    const scalar weight =
        stabilise(ownerWeight, sqr(SMALL) * mag(neighbourWeight));
    pairs_.push_back({owner, neighbour, neighbourWeight / weight});
    for (direction k = 0; k < 3; ++k)
    {
        columns_[k].push_back(
            weight * vector(factor[k], factor[3 + k], factor[6 + k]));
    }
}

void pairFactors::finish()
{
    size_ = pairs_.size();
    pairs_.resize(size_ + facesAhead, {0, 0, 0});
    pairs_.shrink_to_fit();
    for (std::vector<vector>& column : columns_)
    {
        column.emplace_back(Zero);
        column.shrink_to_fit();
    }
}

template<class Gradient>
void pairFactors::add(
    const Gradient* const slopes,
    Gradient* const sums,
    const kernelKind kind) const
{
    constexpr std::size_t N = Gradient::nComponents / 3;
    runWith(
        kind,
        [&](auto isAvx2) KERNEL_STEP
        {
            using Access = accessFor<decltype(isAvx2)>;

            // Copies, which the compiler knows that no store can change
            const Gradient* const from = slopes;
            Gradient* const to = sums;
            const cellPair* const pairs = pairs_.data();
            const vector* const x = columns_[0].data();
            const vector* const y = columns_[1].data();
            const vector* const z = columns_[2].data();

            for (std::size_t k = 0, n = size_; k < n; ++k)
            {
                const auto [owner, other, ratio] = pairs[k];

                // T is read only once, so it need not push the fields and the
                // coefficients out of the cache
                for (const vector* const column : {x, y, z})
                {
                    __builtin_prefetch(column + k + facesAhead, 0, 0);
                }
                const label next = pairs[k + facesAhead].neighbour;
                for (std::size_t d = 0; d < 3 * N; d += 8)
                {
                    __builtin_prefetch(from[next].v_ + d);
                    __builtin_prefetch(to[next].v_ + d);
                }

                laneValues<N> rows;
                multiply<Access>(
                    {x[k].v_, y[k].v_, z[k].v_}, from[owner].v_, from[other].v_,
                    rows);
                for (std::size_t i = 0; i < N; ++i)
                {
                    Access::addToRow(to[owner].v_ + 3 * i, rows[i]);
                    Access::addToRow(to[other].v_ + 3 * i, ratio * rows[i]);
                }
            }
        });
}

template void pairFactors::add(const vector*, vector*, kernelKind) const;
template void pairFactors::add(const tensor*, tensor*, kernelKind) const;

} // namespace Foam::taylorGauss
