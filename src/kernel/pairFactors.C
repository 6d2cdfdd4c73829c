// SPDX-License-Identifier: GPL-3.0-or-later

#include "pairFactors.H"

#include "laneAccess.H"
#include "prefetch.H"

namespace Foam::taylorGauss
{

namespace
{

//- How many faces ahead the neighbour's numbers are prefetched, which saves
//  three tenths of a vector's call on polyhedra. The owners rise in order, and
//  the processor sees that for itself.
constexpr std::size_t facesAhead = 24;

//- Read before any is written, so that no load waits for a store's address
constexpr std::size_t facesAtOnce = 4;

//- T & (theirs - ours). Here the lanes hold a row of the result, and the fourth
//  is not used.
template<std::size_t N>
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
            from = ours[k] - laneScalar{};
            to = theirs[k] - laneScalar{};
        }
        else
        {
            loadRow(ours + 3 * k, from);
            loadRow(theirs + 3 * k, to);
        }
        for (std::size_t i = 0; i < N; ++i)
        {
            if constexpr (N == 1)
            {
                std::memcpy(&factor, columns[k], sizeof(factor));
            }
            else
            {
                factor = columns[k][i] - laneScalar{};
            }
            const laneScalar term = factor * (to - from);
            rows[i] = k ? rows[i] + term : term;
        }
    }
}

} // namespace

pairFactors::pairFactors(const std::deque<face>& faces)
    : size_(faces.size()),
      capacity_(size_ + facesAhead + facesAtOnce),
      pairs_(capacity_),
      columns_(3 * capacity_)
{
    const face spare{0, 0, 1, 0, Zero};
    for (std::size_t k = 0; k < capacity_; ++k)
    {
        const face& f = k < size_ ? faces[k] : spare;

        // A weight of zero is moved by far less than round-off, to divide by it
        const scalar weight =
            stabilise(f.ownerWeight, sqr(SMALL) * mag(f.neighbourWeight));
        pairs_[k] = {f.owner, f.neighbour, f.neighbourWeight / weight};
        for (direction d = 0; d < 3; ++d)
        {
            columns_[d * capacity_ + k] =
                weight * vector(f.factor[d], f.factor[3 + d], f.factor[6 + d]);
        }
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
        [&](auto) KERNEL_STEP
        {
            // Copies, which the compiler knows that no store can change
            const Gradient* const from = slopes;
            Gradient* const to = sums;
            const cellPair* const pairs = pairs_.data();
            const vector* const x = columns_.data();
            const vector* const y = x + capacity_;
            const vector* const z = y + capacity_;

            constexpr std::size_t M = N == 1 ? facesAtOnce : 1;
            for (std::size_t first = 0, n = size_; first < n; first += M)
            {
                std::array<laneValues<N>, M> terms{};
                std::array<label, M> owners{}, others{};
                for (std::size_t j = 0; j < M; ++j)
                {
                    const std::size_t k = first + j;
                    const label next = pairs[k + facesAhead].neighbour;
                    for (std::size_t at = 0; at < sizeof(Gradient);
                         at += cacheLine)
                    {
                        prefetchBeyond(from + next, at);
                        prefetchBeyond(to + next, at);
                    }
                    owners[j] = pairs[k].owner;
                    others[j] = pairs[k].neighbour;
                    multiply(
                        {x[k].v_, y[k].v_, z[k].v_}, from[owners[j]].v_,
                        from[others[j]].v_, terms[j]);
                }
                for (std::size_t j = 0; j < M; ++j)
                {
                    const scalar ratio = pairs[first + j].ratio;
                    for (std::size_t i = 0; i < N; ++i)
                    {
                        addToRow(to[owners[j]].v_ + 3 * i, terms[j][i]);
                        addToRow(to[others[j]].v_ + 3 * i, ratio * terms[j][i]);
                    }
                }
            }
        });
}

template void pairFactors::add(const vector*, vector*, kernelKind) const;
template void pairFactors::add(const tensor*, tensor*, kernelKind) const;

} // namespace Foam::taylorGauss
