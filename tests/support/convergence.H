// SPDX-License-Identifier: GPL-3.0-or-later
//
// Errors and observed orders on the paper's meshes.

#pragma once

#include "testFields.H"
#include "testMeshes.H"

namespace Foam::taylorGauss::test
{

inline knownField<scalar> tanhField()
{
    return {
        [](const point& p) { return tanh(p.x()) * tanh(p.y()); },
        [](const point& p)
        {
            return vector(
                tanh(p.y()) / sqr(cosh(p.x())), tanh(p.x()) / sqr(cosh(p.y())),
                0);
        }};
}

inline knownField<scalar> radialField()
{
    const auto argument = [](const point& p)
    { return 1 + 4000 * (hypot(p.x(), p.y()) - 1); };
    return {
        [=](const point& p) { return tanh(argument(p)); },
        [=](const point& p)
        {
            return 4000 / sqr(cosh(argument(p))) *
                   normalised(vector(p.x(), p.y(), 0));
        }};
}

inline knownField<scalar> circumferentialField()
{
    const auto argument = [](const point& p)
    { return 2 + atan2(p.y(), p.x()) / 0.256; };
    return {
        [=](const point& p) { return tanh(argument(p)); },
        [=](const point& p)
        {
            return vector(-p.y(), p.x(), 0) /
                   (0.256 * sqr(cosh(argument(p)) * hypot(p.x(), p.y())));
        }};
}

struct meanAndMax
{
    scalar mean;
    scalar max;
};

struct study
{
    word family;
    knownField<scalar> known;
    bool cut = false;
    word condition = "fixedValue";

    List<meanAndMax>
    errors(const List<string>& schemes, const label level) const
    {
        const testMesh mesh = paperMesh(family, level, cut);
        const auto field = known.on(*mesh, condition);

        List<meanAndMax> result(schemes.size());
        forAll(schemes, i)
        {
            const scalarField error = known.errors(schemes[i], field());
            result[i] = {average(error), max(error)};
        }
        return result;
    }

    //- The slopes of least-squares lines through the levels' errors
    List<meanAndMax> orders(
        const List<string>& schemes, const label first, const label last) const
    {
        List<meanAndMax> slopes(schemes.size(), meanAndMax{0, 0});
        const scalar n = scalar(last - first + 1);
        for (label level = first; level <= last; ++level)
        {
            const scalar weight =
                -6 * scalar(2 * level - first - last) / (n * (n * n - 1));
            const List<meanAndMax> error = errors(schemes, level);
            forAll(schemes, i)
            {
                slopes[i].mean += weight * std::log2(error[i].mean);
                slopes[i].max += weight * std::log2(error[i].max);
            }
        }
        return slopes;
    }
};

} // namespace Foam::taylorGauss::test
