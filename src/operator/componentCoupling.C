// SPDX-License-Identifier: GPL-3.0-or-later

#include "componentCoupling.H"

namespace Foam::taylorGauss
{

std::optional<scalarSquareMatrix> couplingOf(
    const rowView& row,
    const UList<vector>& coefficients,
    const rowPlaces& places)
{
    const placement& placed = places.placed;
    std::optional<scalarSquareMatrix> coupling;
    for (label k = 0; k < row.nFetched(); ++k)
    {
        const tensor& deviation = placed.deviations[row.slot(k)];
        const tensor lever =
            coefficients[row.nDirect() + k] * placed.slides[row.slot(k)];
        if (cmptMax(cmptMag(deviation)) * cmptMax(cmptMag(lever)) < SMALL ||
            (!places.nodes && placed.isCentred(row.slot(k))))
        {
            continue;
        }
        if (!coupling)
        {
            coupling.emplace(9, Identity<scalar>());
        }
        for (direction m = 0; m < 9; ++m)
        {
            for (direction n = 0; n < 9; ++n)
            {
                (*coupling)(m, n) +=
                    lever(m / 3, n / 3) * deviation(m % 3, n % 3);
            }
        }
    }
    return coupling;
}

tensor solveCoupled(scalarSquareMatrix coupling, const tensor& uncoupled)
{
    List<scalar> components(9);
    std::copy_n(uncoupled.v_, 9, components.begin());
    LUsolve(coupling, components);
    tensor result;
    std::copy_n(components.begin(), 9, result.v_);
    return result;
}

} // namespace Foam::taylorGauss
