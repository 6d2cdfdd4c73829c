// SPDX-License-Identifier: GPL-3.0-or-later

#include "gatherKernel.H"

#include "sliceKernel.H"

namespace Foam::taylorGauss
{

namespace
{

struct gatherWork
{
    static constexpr bool readsFaceRows = true;

    rowCoefficients::reader coefficients;

    template<class Kernel>
    KERNEL_STEP void operator()(Kernel&& kernel)
    {
        kernel.gather(coefficients.next(kernel.rows), [](const auto&) {});
        kernel.store();
    }
};

} // namespace

void gather(
    const rowCoefficients& coefficients,
    const fieldArrays& arrays,
    const kernelKind kind)
{
    const gatherWork work{rowCoefficients::reader(coefficients)};

    const rowLayout& layout = coefficients.layout();
    switch (arrays.nComponents)
    {
    case 1:
        return runKernel<1>(layout, arrays, kind, work);
    case 3:
        return runKernel<3>(layout, arrays, kind, work);
    case 6:
        return runKernel<6>(layout, arrays, kind, work);
    default:
        return runKernel<9>(layout, arrays, kind, work);
    }
}

} // namespace Foam::taylorGauss
