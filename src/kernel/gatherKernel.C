// SPDX-License-Identifier: GPL-3.0-or-later

#include "gatherKernel.H"

#include "sliceKernel.H"

namespace Foam::taylorGauss
{

namespace
{

struct gatherWork
{
    rowCoefficients::reader coefficients;

    template<class Kernel>
    KERNEL_STEP void operator()(Kernel&& kernel) const
    {
        kernel.gather(coefficients[kernel.rows], [](const auto&) {});
        kernel.store();
    }
};

//- Here the lanes hold one row of a gradient, and the fourth is not used.
template<class Access, std::size_t N>
KERNEL_STEP inline void average(
    const std::vector<nodalCell>& cells,
    const scalar* const ofNodes,
    scalar* const result)
{
    for (const nodalCell tetrahedron : cells)
    {
        for (std::size_t first = 0; first < 3 * N; first += 3)
        {
            laneValues<4> rows;
            for (std::size_t i = 0; i < 4; ++i)
            {
                Access::loadRow(
                    ofNodes + 3 * N * tetrahedron.nodes[i] + first, rows[i]);
            }
            Access::storeRow(
                result + 3 * N * tetrahedron.cell + first,
                scalar(0.25) * ((rows[0] + rows[1]) + (rows[2] + rows[3])));
        }
    }
}

} // namespace

void gather(
    const rowCoefficients& coefficients,
    const fieldArrays& arrays,
    const kernelKind kind)
{
    const gatherWork work{coefficients.read()};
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
                [&](auto isAvx2) KERNEL_STEP
                {
                    average<accessFor<decltype(isAvx2)>, decltype(n)::value>(
                        cells, ofNodes, arrays.gradient);
                });
        });
}

} // namespace Foam::taylorGauss
