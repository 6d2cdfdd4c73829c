// SPDX-License-Identifier: GPL-3.0-or-later

#include "gatherKernel.H"
#include "gradientAlgebra.H"
#include "labelField.H"
#include "pairFactors.H"
#include "randomValues.H"
#include "tensorField.H"

#include <gtest/gtest.h>

namespace Foam::taylorGauss::test
{

namespace
{

vector coefficient(const label celli, const label i)
{
    // In the first half of the rows, each lies along an axis
    if (celli < 1200)
    {
        return partial(tensor::I, direction(i * i % 5 % 3)) *
               sin(scalar(celli + i + 1));
    }
    return {sin(scalar(celli + i)), cos(scalar(celli * i)), scalar(i)};
}

//- Rows of many lengths, in more than one window of the layout
template<class Type>
void expectPlainSums(const kernelKind kind)
{
    constexpr label nCells = 2503;
    randomValues random(7);
    const auto randomField = [&]
    {
        Field<Type> values(nCells);
        std::generate(
            values.begin(), values.end(),
            [&] { return random.uniform<Type>(); });
        return values;
    };
    const auto randomSources = [&](const label most)
    {
        labelList sources(random.upTo(most));
        std::generate(
            sources.begin(), sources.end(),
            [&] { return random.upTo(nCells - 1); });
        return sources;
    };

    const Field<Type> field = randomField();
    const Field<Type> fetched = randomField();
    List<gradientOf<Type>> expected(nCells, gradientOf<Type>(Zero));

    rowList rows;
    labelList direct, other;
    for (label celli = 0; celli < nCells; ++celli)
    {
        // Up to six rows in a line follow each other, as in a structured block
        if (celli % 10 == 0 || celli % 10 > 5)
        {
            direct = randomSources(9);
            other = randomSources(2);
        }
        for (label& source : direct)
        {
            source = (source + 1) % nCells;
        }
        for (label& source : other)
        {
            source = random.upTo(nCells - 1);
        }
        labelList samples(labelField(other) + nCells);
        samples.append(direct);
        rows.append(celli, samples, nCells);
        for (label i = 0; i < direct.size() + other.size(); ++i)
        {
            const Type value = i < direct.size()
                                   ? field[direct[i]]
                                   : fetched[other[i - direct.size()]];
            addOuter(
                expected[celli], coefficient(celli, i),
                Type(value - field[celli]));
        }
    }

    const rowLayout layout(rows);
    rowCoefficients coefficients(layout, 0);
    std::vector<laneVector> c;
    label nPacked = 0, nConsecutive = 0;
    layout.forEachSlice(
        [&](const slice& s)
        {
            c.resize(s.size() + 1);
            for (label k = 0; k < s.size() * lanes; ++k)
            {
                setLane(
                    c[k / lanes], k % lanes,
                    coefficient(s.cells[k % lanes], k / lanes));
            }
            coefficients.put(s, c.data(), true);
            nPacked += coefficients.read()[s].axes != 0;
            nConsecutive += s.isConsecutive;
        });
    EXPECT_GE(nPacked, nCells / 20);
    EXPECT_GE(nConsecutive, nCells / 20);

    List<gradientOf<Type>> result(nCells);
    gather(coefficients, fieldArrays(field, fetched, result.data()), kind);
    scalar worst = 0;
    for (label i = 0; i < 3 * nCells; ++i)
    {
        worst =
            max(worst, mag(partial(result[i / 3], i % 3) -
                           partial(expected[i / 3], i % 3)));
    }
    EXPECT_LT(worst, 1e-13) << kernelName(kind);
}

//- A number of faces that fills no whole batch, and some weights of zero
template<class Gradient>
void expectPairSums(const kernelKind kind)
{
    constexpr label nCells = 41;
    randomValues random(3);
    Field<Gradient> slopes(nCells), result(nCells);
    forAll(slopes, celli)
    {
        slopes[celli] = random.uniform<Gradient>();
        result[celli] = random.uniform<Gradient>();
    }

    Field<Gradient> expected(result);
    std::deque<pairFactors::face> faces;
    for (label k = 0; k < 123; ++k)
    {
        const pairFactors::face face{
            k / 3, random.upTo(nCells - 1),
            k % 7 == 0 ? 0 : random.normal<scalar>(),
            k % 7 == 1 ? 0 : random.normal<scalar>(), random.normal<tensor>()};
        faces.push_back(face);
        const Gradient term =
            face.factor & Gradient(slopes[face.neighbour] - slopes[face.owner]);
        expected[face.owner] += face.ownerWeight * term;
        expected[face.neighbour] += face.neighbourWeight * term;
    }

    pairFactors(faces).add(slopes.cdata(), result.data(), kind);
    EXPECT_LT(max(mag(expected - result)), 1e-13) << kernelName(kind);
}

} // namespace

TEST(Kernel, PortableAndFastestBothShareAFacesTermBetweenItsCells)
{
    for (const kernelKind kind : {kernelKind::portable, defaultKernel()})
    {
        expectPairSums<vector>(kind);
        expectPairSums<tensor>(kind);
    }
}

TEST(Kernel, PortableAndFastestBothGiveThePlainSums)
{
    for (const kernelKind kind : {kernelKind::portable, defaultKernel()})
    {
        expectPlainSums<scalar>(kind);
        expectPlainSums<vector>(kind);
        expectPlainSums<symmTensor>(kind);
        expectPlainSums<tensor>(kind);
    }
}

} // namespace Foam::taylorGauss::test
