// SPDX-License-Identifier: GPL-3.0-or-later

#include "OSspecific.H"
#include "error.H"
#include "sigFpe.H"

#include <gtest/gtest.h>

int main(int argc, char* argv[])
{
    testing::InitGoogleTest(&argc, argv);

    // As strict as a solver can be
    Foam::setEnv("FOAM_SIGFPE", "true", true);
    Foam::setEnv("FOAM_SETNAN", "true", true);
    Foam::sigFpe::set(false);

    Foam::FatalError.throwing(true);
    Foam::FatalIOError.throwing(true);
    Foam::messageStream::level = 0;
    return RUN_ALL_TESTS();
}
