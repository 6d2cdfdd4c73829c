// SPDX-License-Identifier: GPL-3.0-or-later
//
// What the Google Test files share.

#pragma once

#include "testFields.H"
#include "testMeshes.H"

#include <gtest/gtest.h>
#include <iostream>

namespace Foam::taylorGauss::test
{

//- Round-off, for gradients of size 1 on cells that are not thin
constexpr scalar tight = 1e-11;

const vector slope3D(0.6, -1.1, 0.8);
const vector slope2D(0.6, -1.1, 0);
const tensor jacobian3D(0.5, -1, 0.3, 0.9, 0.2, -0.7, -0.4, 0.6, 1.2);
const tensor jacobian2D(0.5, -1, 0.3, 0.9, 0.2, -0.7, 0, 0, 0);

template<class Type>
void expectExact(
    const knownField<Type>& known,
    const volField<Type>& field,
    const scalar tolerance = tight,
    const UList<string>& schemes = exactSchemes())
{
    for (const string& scheme : schemes)
    {
        EXPECT_LT(max(known.errors(scheme, field)), tolerance) << scheme;
    }
}

//- On the patches that are not coupled
template<class Type>
void expectExactOnBoundary(
    const knownField<Type>& known,
    const volField<Type>& field,
    const UList<string>& schemes = defaultSchemes())
{
    for (const string& scheme : schemes)
    {
        const auto result = gradient(scheme, field);
        scalar worst = 0;
        for (const auto& patch : result().boundaryField())
        {
            for (label i = 0; !patch.coupled() && i < patch.size(); ++i)
            {
                worst =
                    max(worst,
                        mag(patch[i] - known.gradient(patch.patch().Cf()[i])));
            }
        }
        EXPECT_LT(worst, tight) << scheme;
    }
}

//- With fixed values and with fixed gradients
template<class Type>
void expectExact(
    const knownField<Type>& known,
    const fvMesh& mesh,
    const scalar tolerance = tight,
    const UList<string>& schemes = exactSchemes())
{
    for (const char* condition : {"fixedValue", "fixedGradient"})
    {
        SCOPED_TRACE(condition);
        expectExact(known, known.on(mesh, condition)(), tolerance, schemes);
    }
}

//- Every scheme gives each cell of the part what it gives the same cell of the
//  whole
template<class Type>
void expectSameAsWhole(const volField<Type>& part, const volField<Type>& whole)
{
    labelList sameCell(part.size());
    forAll(sameCell, celli)
    {
        sameCell[celli] =
            cellAt(whole.mesh(), part.mesh().cellCentres()[celli]);
    }
    for (const string& scheme : exactSchemes())
    {
        const Field<gradientOf<Type>> expected(
            gradient(scheme, whole)(), sameCell);
        EXPECT_LT(distance(gradient(scheme, part)(), expected), 10 * tight)
            << scheme;
    }
}

//- What an action prints in the log
template<class Action>
std::string logOf(Action action)
{
    std::ostringstream text;
    std::streambuf* const console = std::cout.rdbuf(text.rdbuf());
    const int level = std::exchange(messageStream::level, 2);
    action();
    messageStream::level = level;
    std::cout.rdbuf(console);
    return text.str();
}

//- The message of the fatal error that an action raises; empty if it has none
template<class Action>
std::string failureOf(const Action& action)
{
    try
    {
        action();
    }
    catch (const error& failure)
    {
        return failure.message();
    }
    return "";
}

inline testing::AssertionResult
holds(const std::string& text, const std::string& part)
{
    return testing::AssertionResult(text.find(part) != std::string::npos)
           << "'" << part << "' in '" << text << "'";
}

} // namespace Foam::taylorGauss::test
