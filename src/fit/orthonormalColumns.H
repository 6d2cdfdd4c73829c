// SPDX-License-Identifier: GPL-3.0-or-later
//
// QR factorisation of the tall, narrow matrices of one cell. OpenFOAM's
// QRMatrix allocates for each matrix, which is too slow to do in every cell.

#pragma once

#include "FixedList.H"
#include "tensor.H"

namespace Foam::taylorGauss
{

//- Replaces a matrix A, given by its rows, with Q = A W, whose first "rank"
//  columns are orthonormal and whose others are zero. Gram-Schmidt, with
//  pivoting and a second pass, which copes with rows of very different sizes.
template<class Row, unsigned Width>
class orthonormalColumns
{
    UList<Row>& rows_;

    //- W: the identity matrix, after the same column operations as A
    FixedList<Row, Width> mixing_;

    label rank_ = 0;

    template<class Operation>
    void onColumns(Operation operation)
    {
        std::for_each(rows_.begin(), rows_.end(), operation);
        std::for_each(mixing_.begin(), mixing_.end(), operation);
    }

    //- For each column m, the sum over the rows of term(row, m)
    template<class Term>
    FixedList<scalar, Width> columnSums(Term term) const
    {
        FixedList<scalar, Width> sums(Zero);
        for (const Row& row : rows_)
        {
            for (unsigned m = 0; m < Width; ++m)
            {
                sums[m] += term(row, m);
            }
        }
        return sums;
    }

    FixedList<scalar, Width> productsWith(const unsigned j) const
    {
        return columnSums([j](const Row& row, unsigned m)
                          { return row[j] * row[m]; });
    }

    void bringLargestTo(const unsigned j)
    {
        const auto sizes =
            columnSums([](const Row& row, unsigned m) { return sqr(row[m]); });
        const auto largest = unsigned(
            std::max_element(sizes.begin() + j, sizes.end()) - sizes.begin());
        onColumns([=](Row& row) { std::swap(row[j], row[largest]); });
    }

    void removeEarlierFrom(const unsigned j)
    {
        const auto products = productsWith(j);
        onColumns(
            [&](Row& row)
            {
                for (unsigned m = 0; m < j; ++m)
                {
                    row[j] -= products[m] * row[m];
                }
            });
    }

    //- Normalise column j and remove it from the later ones, if it is not nil
    bool accept(const unsigned j, const scalar floor)
    {
        const auto products = productsWith(j);
        if (products[j] <= max(sqr(floor), VSMALL))
        {
            return false;
        }

        const scalar scale = 1 / sqrt(products[j]);
        onColumns(
            [&](Row& row)
            {
                row[j] *= scale;
                for (unsigned m = j + 1; m < Width; ++m)
                {
                    row[m] -= products[m] * scale * row[j];
                }
            });
        return true;
    }

public:
    //- Stop at maxRank columns, or when what is left is shorter than the floor
    orthonormalColumns(
        UList<Row>& rows, const label maxRank, const scalar floor)
        : rows_(rows),
          mixing_(Row(Zero))
    {
        for (unsigned m = 0; m < Width; ++m)
        {
            mixing_[m][m] = 1;
        }

        for (; rank_ < maxRank; ++rank_)
        {
            bringLargestTo(rank_);
            removeEarlierFrom(rank_);
            if (!accept(rank_, floor))
            {
                break;
            }
        }
        onColumns([this](Row& row)
                  { std::fill(&row[0] + rank_, &row[0] + row.size(), 0); });
    }

    label rank() const { return rank_; }

    //- Row m of W
    const Row& mixing(const unsigned m) const { return mixing_[m]; }
};

//- Coordinates in which some vectors spread equally in every direction. What
//  is judged in them is blind to aspect ratio, scale and rotation.
struct evenCoordinates
{
    //- v & map gives the coordinates of v; map & g takes a gradient back
    tensor map;
    label rank;

    //- Also replaces the vectors with their coordinates
    evenCoordinates(
        UList<vector>& vectors, const label maxRank, const scalar floor)
    {
        const orthonormalColumns<vector, 3> qr(vectors, maxRank, floor);
        map = tensor(qr.mixing(0), qr.mixing(1), qr.mixing(2));
        rank = qr.rank();
    }
};

} // namespace Foam::taylorGauss
