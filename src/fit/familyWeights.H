// SPDX-License-Identifier: GPL-3.0-or-later
//
// The weight vector V of each scheme in the family
//
//     grad(phi) = [sum V D]^-1  sum V (phi_sample - phi_cell)
//
// of Oxtoby, Syrakos et al., "A family of first-order accurate gradient schemes
// for finite volume methods".  docs/extending.md shows how to add one.

#pragma once

#include "rowSamples.H"

namespace Foam::taylorGauss
{

//- pow, with short cuts for the usual exponents
inline scalar power(const scalar x, const scalar exponent)
{
    if (exponent == 0)
    {
        return 1;
    }
    if (exponent == 1)
    {
        return x;
    }
    return exponent == 2 ? x * x : pow(x, exponent);
}

//- TG(q): the face area vector, over the distance to the power q.
struct taylorGaussWeights
{
    static constexpr scalar defaultExponent = 1;

    static vector weight(const faceSample& face, const scalar q)
    {
        return face.area * (1 / power(mag(face.offset), q));
    }
};

//- iTG(q), sampled where the line to the neighbour crosses the face.
struct intersectionWeights
{
    static vector weight(const faceSample& face, const scalar q)
    {
        return power(face.beta(), 1 - q) * taylorGaussWeights::weight(face, q);
    }
};

//- The weights of iTG(0) at the intersection. With them the fit is a Gauss sum,
// over sum V D in place of
//  the volume, and stretching a mesh changes no ratio of two weights.
struct robustWeights
{
    static constexpr scalar defaultExponent = 0;

    static vector weight(const faceSample& face, scalar)
    {
        return intersectionWeights::weight(face, 0);
    }
};

//- iTG(q): TG(q), sampled where the face centre projects on that line. Alpha
//  keeps its sign; with |alpha|, iTG(1) would not be TG(1) on oblique cells.
struct interpTaylorGaussWeights
{
    static constexpr scalar defaultExponent = 0;

    static vector weight(const faceSample& face, const scalar q)
    {
        const scalar alpha = face.alpha();
        const bool isComplex = alpha < 0 && q != std::floor(q);
        const bool isInfinite = mag(alpha) < SMALL && q > 1;

        return isComplex || isInfinite
                   ? intersectionWeights::weight(face, q)
                   : power(alpha, 1 - q) * taylorGaussWeights::weight(face, q);
    }
};

//- TG(q), with the factor that cancels the leading error of opposite faces.
struct balancedWeights
{
    static constexpr scalar defaultExponent = 1;

    static vector weight(const faceSample& face, const scalar q)
    {
        return power(face.beta(), 2 - q) * taylorGaussWeights::weight(face, q);
    }
};

//- LS(q): the unit vector to the sample, over the distance to the power q.
struct leastSquaresWeights
{
    static constexpr scalar defaultExponent = 1;

    static vector weight(const faceSample& face, const scalar q)
    {
        return face.offset * (1 / power(mag(face.offset), q + 1));
    }
};

//- LSA(q): LS(q), times the face's area.
struct areaLeastSquaresWeights
{
    static constexpr scalar defaultExponent = 0;

    static vector weight(const faceSample& face, const scalar q)
    {
        return mag(face.area) * leastSquaresWeights::weight(face, q);
    }
};

template<>
inline constexpr bool readsToFace<taylorGaussWeights> = false;
template<>
inline constexpr bool readsToFace<leastSquaresWeights> = false;
template<>
inline constexpr bool readsToFace<areaLeastSquaresWeights> = false;

} // namespace Foam::taylorGauss
