// SPDX-License-Identifier: GPL-3.0-or-later
//
// QR factorisation of the tall, narrow matrices of one cell. Only
// openfoam.com's QRMatrix pivots, and it is too slow to use in every cell.

#pragma once

#include "FixedList.H"
#include "tensor.H"

#include <array>
#include <numeric>
#include <vector>

namespace Foam::taylorGauss
{

//- Replaces a matrix A, given by its rows, with Q = A W, whose first "rank"
//  columns are orthonormal and whose others are zero. Gram-Schmidt, with
//  pivoting and a second pass, which copes with rows of very different sizes.
template<class Row, unsigned Width>
struct orthonormalColumns
{
    //- The rows of W
    FixedList<Row, Width> mixing;

    label rank = 0;

    //- Stop at maxRank columns, or when what is left is shorter than the floor
    orthonormalColumns(
        UList<Row>& rows, const label maxRank, const scalar floor)
    {
        // 1. Copy A by columns, with the identity below it, which becomes W.
        const label n = rows.size(), height = n + Width;
        std::vector<scalar> work(std::size_t(height) * Width);
        std::array<scalar*, Width> columns;
        for (unsigned m = 0; m < Width; ++m)
        {
            columns[m] = &work[std::size_t(height) * m];
            std::transform(
                rows.begin(), rows.end(), columns[m],
                [=](const Row& row) { return row[m]; });
            columns[m][n + m] = 1;
        }
        const auto dot = [=](const scalar* const a, const scalar* const b)
        { return std::transform_reduce(a, a + n, b, scalar(0)); };
        const auto remove = [=](const scalar* const unit, scalar* const from)
        {
            std::transform(
                from, from + height, unit, from,
                [part = dot(unit, from)](const scalar a, const scalar u)
                { return a - part * u; });
        };

        // 2. Normalise the longest column, and remove it from those after it.
        scalar firstSqr = 0;
        for (; rank < maxRank; ++rank)
        {
            const auto next = columns.begin() + rank;
            scalar sizeSqr = -1;
            std::for_each(
                next, columns.end(),
                [&](scalar*& column)
                {
                    if (const scalar s = dot(column, column); s > sizeSqr)
                    {
                        sizeSqr = s;
                        std::swap(column, *next);
                    }
                });
            firstSqr = max(firstSqr, sizeSqr);

            // The second pass is needed only where digits have cancelled.
            if (sizeSqr < 1e-4 * firstSqr)
            {
                std::for_each(
                    columns.begin(), next,
                    [&](const scalar* unit) { remove(unit, *next); });
                sizeSqr = dot(*next, *next);
            }
            if (sizeSqr <= max(sqr(floor), VSMALL))
            {
                break;
            }
            std::for_each_n(
                *next, height,
                [scale = 1 / sqrt(sizeSqr)](scalar& a) { a *= scale; });
            std::for_each(
                next + 1, columns.end(),
                [&](scalar* later) { remove(*next, later); });
        }

        // 3. Copy Q and W back by rows.
        for (label i = 0; i < height; ++i)
        {
            Row& row = i < n ? rows[i] : mixing[i - n];
            for (unsigned m = 0; m < Width; ++m)
            {
                row[m] = label(m) < rank ? columns[m][i] : 0;
            }
        }
    }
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
        map = tensor(qr.mixing[0], qr.mixing[1], qr.mixing[2]);
        rank = qr.rank;
    }
};

} // namespace Foam::taylorGauss
