// SPDX-License-Identifier: GPL-3.0-or-later
//
// What writeGradients derives from the gradient of the velocity.

#pragma once

#include "foamCompatibility.H"

namespace Foam::taylorGauss
{

struct derivedField
{
    //- As it stands in the entry "derived"
    const char* name;

    //- Collective
    void (*write)(const volTensorField& gradU, const word& name);

    //- What the stock function objects would call it
    word fieldName(const word& velocity) const;
};

//- It refuses an unknown name
const derivedField& derivedFieldNamed(const string& name);

} // namespace Foam::taylorGauss
