// SPDX-License-Identifier: GPL-3.0-or-later

#include "testPlatform.H"

#include <gtest/gtest.h>

int main(int argc, char* argv[])
{
    testing::InitGoogleTest(&argc, argv);

    // As strict as a solver can be
    Foam::setEnv("FOAM_SIGFPE", "true", true);
    Foam::setEnv("FOAM_SETNAN", "true", true);
    Foam::sigFpe traps;
    traps.set(false); // NOLINT(readability-static-accessed-through-instance)

    const Foam::taylorGauss::errorsThrow throwing;
    Foam::messageStream::level = Foam::taylorGauss::test::quietLevel;
    return RUN_ALL_TESTS();
}
