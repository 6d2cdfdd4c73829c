// SPDX-License-Identifier: GPL-3.0-or-later
//
// Reads the kinds of entry that both function objects have.

#pragma once

#include "entryReader.H"

namespace Foam::taylorGauss
{

//- A list of words or strings. A single one needs no brackets.
DynamicList<string> readNames(
    const dictionary& dict, const word& key, const UList<string>& otherwise);

//- The names in the entries "fields" and "field"
DynamicList<string> readFieldNames(const dictionary& dict);

//- A gradient entry, in quotes or not. The default is the most accurate one.
string readScheme(const dictionary& dict, const word& key);

//- An unknown key is no error, as it may be there for a macro to use.
void warnOfUnknownKeys(
    const dictionary& dict,
    const std::string& owner,
    const wordList& known,
    bool isFunctionObject);

} // namespace Foam::taylorGauss
