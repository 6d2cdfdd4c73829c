// SPDX-License-Identifier: GPL-3.0-or-later

#include "directFit.H"

namespace Foam::taylorGauss
{

namespace
{

//- By rows
struct laneTensor
{
    laneVector x, y, z;
};

KERNEL_STEP inline laneVector cross(const laneVector& a, const laneVector& b)
{
    return {
        a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

KERNEL_STEP inline laneVector
operator&(const laneVector& v, const laneTensor& t)
{
    return v.x * t.x + v.y * t.y + v.z * t.z;
}

KERNEL_STEP inline laneTensor
operator+(const laneTensor& a, const laneTensor& b)
{
    return {a.x + b.x, a.y + b.y, a.z + b.z};
}

KERNEL_STEP inline laneTensor
operator*(const laneScalar& s, const laneTensor& t)
{
    return {s * t.x, s * t.y, s * t.z};
}

KERNEL_STEP inline laneTensor
operator*(const laneVector& a, const laneVector& b)
{
    return {a.x * b, a.y * b, a.z * b};
}

KERNEL_STEP inline laneTensor
operator&(const laneTensor& a, const laneTensor& b)
{
    return {a.x & b, a.y & b, a.z & b};
}

KERNEL_STEP inline laneTensor inEachLane(const tensor& t)
{
    const auto spread = [](const vector& v) -> laneVector
    {
        return {
            v.x() - laneScalar{}, v.y() - laneScalar{}, v.z() - laneScalar{}};
    };
    return {spread(t.x()), spread(t.y()), spread(t.z())};
}

KERNEL_STEP inline laneVector larger(const laneVector& a, const laneVector& b)
{
    return {
        a.x > b.x ? a.x : b.x, a.y > b.y ? a.y : b.y, a.z > b.z ? a.z : b.z};
}

//- Set size to the magnitude of the largest component
KERNEL_STEP inline void measure(const laneTensor& t, laneScalar& size)
{
    const auto magnitudes = [](const laneVector& v) KERNEL_STEP
    { return larger(v, {-v.x, -v.y, -v.z}); };
    const laneVector most =
        larger(larger(magnitudes(t.x), magnitudes(t.y)), magnitudes(t.z));
    size = most.x > most.y ? most.x : most.y;
    size = size > most.z ? size : most.z;
}

KERNEL_STEP inline laneTensor within(const subspace& space, const laneTensor& t)
{
    const laneTensor projector = inEachLane(space.projector);
    const laneTensor projectedRows = projector & t;
    return projectedRows & projector;
}

//- Replace each tensor with the transpose of its inverse within the subspace.
//  isRegular becomes false in the lanes in which it is plainly singular.
KERNEL_STEP inline void
invertLanes(laneTensor& moment, const subspace& space, laneMask& isRegular)
{
    const laneScalar one = scalar(1) - laneScalar{};
    if (space.rank < 3)
    {
        moment = within(space, moment);
    }
    laneScalar size;
    measure(moment, size);

    // The tensor is scaled to 1 only if its cube might leave the range of a
    // scalar, as all that follows would wait for the division.
    const auto isModerate = (size > SMALL) & (size < 1 / SMALL);
    laneScalar scale = one;
    if (!(isModerate[0] & isModerate[1] & isModerate[2] & isModerate[3]))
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
        cross(moment.y, moment.z), cross(moment.z, moment.x),
        cross(moment.x, moment.y)};
    const laneScalar determinant = moment.x.x * inverse.x.x +
                                   moment.x.y * inverse.x.y +
                                   moment.x.z * inverse.x.z;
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
        inverse = inverse + c[i] * offsets[i];
    }
    laneMask isRegular;
    invertLanes(inverse, space, isRegular);

    laneScalar noise{};
    laneTensor identity{};
    for (label i = 0; i < n; ++i)
    {
        const laneVector solved = c[i] & inverse;
        identity = identity + solved * offsets[i];
        noise +=
            solved.x * solved.x + solved.y * solved.y + solved.z * solved.z;
        c[i] = solved;
    }

    if (space.rank < 3)
    {
        identity = (identity & inEachLane(space.projector)) +
                   inEachLane(tensor::I - space.projector);
    }
    identity.x.x -= 1;
    identity.y.y -= 1;
    identity.z.z -= 1;
    laneScalar defect;
    measure(identity, defect);
    return {isRegular ? defect : scalar(1) - laneScalar{}, noise};
}

} // namespace

bool invert(tensor& t, const subspace& space)
{
    laneTensor copies = inEachLane(t);
    laneMask isRegular;
    invertLanes(copies, space, isRegular);
    t = tensor(copies.x[0], copies.y[0], copies.z[0]).T();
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
