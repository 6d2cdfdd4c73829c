// SPDX-License-Identifier: GPL-3.0-or-later

#include "directFit.H"

namespace Foam::taylorGauss
{

namespace
{

KERNEL_STEP inline laneVector cross(const laneVector& a, const laneVector& b)
{
    return {
        {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2],
         a[0] * b[1] - a[1] * b[0]}};
}

KERNEL_STEP inline laneTensor outer(const laneVector& a, const laneVector& b)
{
    return {{a[0] * b, a[1] * b, a[2] * b}};
}

KERNEL_STEP inline laneTensor
operator&(const laneTensor& a, const laneTensor& b)
{
    return {{a[0] & b, a[1] & b, a[2] & b}};
}

//- Set size to the magnitude of the largest component
KERNEL_STEP inline void measure(const laneTensor& t, laneScalar& size)
{
    laneVector most{};
    for (direction k = 0; k < 9; ++k)
    {
        const laneScalar& part = t[k / 3][k % 3];
        const laneScalar magnitude = part > -part ? part : -part;
        most[k % 3] = most[k % 3] > magnitude ? most[k % 3] : magnitude;
    }
    size = most[0] > most[1] ? most[0] : most[1];
    size = size > most[2] ? size : most[2];
}

//- Replace each tensor with the transpose of its inverse within the subspace.
//  isRegular becomes false in the lanes in which it is plainly singular.
KERNEL_STEP inline void
invertLanes(laneTensor& moment, const subspace& space, laneMask& isRegular)
{
    const laneScalar one = scalar(1) - laneScalar{};
    if (space.rank < 3)
    {
        const laneTensor projectedRows = inEachLane(space.projector) & moment;
        moment = projectedRows & inEachLane(space.projector);
    }
    laneScalar size;
    measure(moment, size);

    // The tensor is scaled to 1 only if its cube might leave the range of a
    // scalar, as all that follows would wait for the division.
    laneScalar scale = one;
    if (isAny(~((size > SMALL) & (size < 1 / SMALL))))
    {
        scale = one / (size >= VSMALL ? size : one);
        moment = scale * moment;
    }
    const laneScalar scaled = scale * size;

    // The directions that are not solved complete it to a regular one.
    if (space.rank < 3)
    {
        moment = moment + scaled * inEachLane(tensor::I - space.projector);
    }

    // A singular lane must not divide by zero.
    const laneTensor inverse{
        {cross(moment[1], moment[2]), cross(moment[2], moment[0]),
         cross(moment[0], moment[1])}};
    laneScalar determinant{};
    addDot(moment[0], inverse[0], determinant);
    const laneScalar least = ROOTVSMALL * scaled * scaled * scaled;
    isRegular =
        (size >= VSMALL) & ((determinant >= least) | (determinant <= -least));
    moment = (scale / (isRegular ? determinant : one)) * inverse;
    if (space.rank < 3)
    {
        moment = inEachLane(space.projector) & moment;
    }
}

KERNEL_STEP inline sliceQuality fitLanes(
    const label n,
    const laneVector* offsets,
    const subspace& space,
    laneVector* c)
{
    laneTensor inverse{};
    for (label i = 0; i < n; ++i)
    {
        inverse = inverse + outer(c[i], offsets[i]);
    }
    laneMask isRegular;
    invertLanes(inverse, space, isRegular);

    laneScalar noise{};
    laneTensor identity{};
    for (label i = 0; i < n; ++i)
    {
        const laneVector solved = c[i] & inverse;
        identity = identity + outer(solved, offsets[i]);
        addDot(solved, solved, noise);
        c[i] = solved;
    }

    if (space.rank < 3)
    {
        identity = identity & inEachLane(space.projector);
    }
    laneScalar defect;
    measure(identity - inEachLane(space.projector), defect);
    return {isRegular ? defect : scalar(1) - laneScalar{}, noise};
}

} // namespace

bool invert(tensor& t, const subspace& space)
{
    laneTensor copies = inEachLane(t);
    laneMask isRegular;
    invertLanes(copies, space, isRegular);
    t = tensor(inLane(copies[0], 0), inLane(copies[1], 0), inLane(copies[2], 0))
            .T();
    return isRegular[0];
}

sliceQuality directFit(
    const label n,
    const laneVector* offsets,
    const subspace& space,
    laneVector* c,
    const kernelKind kind)
{
    sliceQuality quality;
    runWith(
        kind,
        [&](auto) KERNEL_STEP { quality = fitLanes(n, offsets, space, c); });
    return quality;
}

} // namespace Foam::taylorGauss
