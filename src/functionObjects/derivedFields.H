// SPDX-License-Identifier: GPL-3.0-or-later
//
// What writeGradients derives from the gradient of the velocity.

#pragma once

#include "foamCompatibility.H"

namespace Foam::taylorGauss
{

struct derivedField
{
    //- Its name in the entry "derived"
    const char* name;

    //- Derives the field and writes it. Collective.
    void (*write)(const volTensorField& gradU, const word& name);

    //- What the stock function objects would call it
    word fieldName(const word& velocity) const;
};

//- The derived field of that name. An unknown name is refused.
const derivedField& derivedFieldNamed(const string& name);

} // namespace Foam::taylorGauss
