// SPDX-License-Identifier: GPL-3.0-or-later

#include "Random.H"
#include "gatherKernel.H"
#include "tensorField.H"

#include <gtest/gtest.h>

namespace Foam::taylorGauss::test
{

namespace
{

//- Rows of many lengths, in more than one window of the layout
template<class Type>
void expectPlainSums(const kernelKind kind)
{
    constexpr label nCells = 2503;
    Random random(7);
    const auto randomField = [&]
    {
        Field<Type> values(nCells);
        std::generate(
            values.begin(), values.end(),
            [&] { return random.sample01<Type>(); });
        return values;
    };
    const auto randomSources = [&](const label most)
    {
        labelList sources(random.position<label>(0, most));
        std::generate(
            sources.begin(), sources.end(),
            [&] { return random.position<label>(0, nCells - 1); });
        return sources;
    };
    const auto coefficient = [](const label celli, const label i)
    {
        return vector(
            sin(scalar(celli + i)), cos(scalar(celli * i)), scalar(i));
    };

    const Field<Type> field = randomField();
    const Field<Type> fetched = randomField();
    using gradientField = Field<typename outerProduct<vector, Type>::type>;
    gradientField expected(nCells, Zero);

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
            source = random.position<label>(0, nCells - 1);
        }
        rows.append(celli, direct, other);
        for (label i = 0; i < direct.size() + other.size(); ++i)
        {
            const Type value = i < direct.size()
                                   ? field[direct[i]]
                                   : fetched[other[i - direct.size()]];
            expected[celli] += coefficient(celli, i) * (value - field[celli]);
        }
    }

    const rowLayout layout(rows);
    largeArray<laneVector> coefficients(layout.nSamples());
    label nConsecutive = 0;
    layout.forEachSlice(
        [&](const slice& s)
        {
            nConsecutive += s.isConsecutive;
            for (label k = 0; k < lanes * s.size(); ++k)
            {
                coefficients[s.firstSample + k / lanes].set(
                    k % lanes, coefficient(s.cells[k % lanes], k / lanes));
            }
        });
    EXPECT_GE(nConsecutive, nCells / 20);

    gradientField result(nCells);
    gather<Type>(
        layout,
        {coefficients.data(), field.cdata(), fetched.cdata(), result.data()},
        kind);
    EXPECT_LT(max(mag(result - expected)), 1e-13) << kernelName(kind);
}

} // namespace

TEST(Kernel, PortableAndFastestBothGiveThePlainSums)
{
    for (const kernelKind kind : {kernelKind::portable, defaultKernel()})
    {
        expectPlainSums<scalar>(kind);
        expectPlainSums<vector>(kind);
    }
}

} // namespace Foam::taylorGauss::test
