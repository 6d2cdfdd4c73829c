// SPDX-License-Identifier: GPL-3.0-or-later

#include "gatherKernel.H"

#include "sliceKernel.H"

namespace Foam::taylorGauss
{

namespace
{

//- Here the lanes hold one row of a gradient, and the fourth is not used.
template<std::size_t N>
KERNEL_STEP inline void average(
    const std::vector<nodalCell>& cells,
    const scalar* const ofNodes,
    scalar* const result)
{
    for (const nodalCell tetrahedron : cells)
    {
        for (std::size_t first = 0; first < 3 * N; first += 3)
        {
            laneScalar sum{}, row{};
            for (const label node : tetrahedron.nodes)
            {
                loadRow(ofNodes + 3 * N * node + first, row);
                sum += row;
            }
            storeRow(
                result + 3 * N * tetrahedron.cell + first, scalar(0.25) * sum);
        }
    }
}

} // namespace

void gather(
    const rowCoefficients& coefficients,
    const fieldArrays& arrays,
    const kernelKind kind)
{
    const auto work = [c = coefficients.read()](auto&& kernel) KERNEL_STEP
    {
        kernel.gather(c[kernel.rows], [](const auto&) {});
        kernel.store();
    };
    withComponents(
        arrays,
        [&](auto n)
        {
            runKernel<decltype(n)::value>(
                coefficients.layout(), arrays, kind, work);
        });
}

void averageNodes(
    const std::vector<nodalCell>& cells,
    const scalar* const ofNodes,
    const fieldArrays& arrays,
    const kernelKind kind)
{
    withComponents(
        arrays,
        [&](auto n)
        {
            runWith(
                kind,
                [&](auto) KERNEL_STEP
                {
                    average<decltype(n)::value>(
                        cells, ofNodes, arrays.gradient);
                });
        });
}

} // namespace Foam::taylorGauss
