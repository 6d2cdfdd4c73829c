// SPDX-License-Identifier: GPL-3.0-or-later
//
// Changes a dictionary's text as a person would: the comments, the indentation
// and the line endings stay.

#pragma once

#include "statements.H"

namespace Foam::taylorGauss::convert
{

//- New tokens in place of the items [first, last) of a statement's value
struct replacement
{
    std::size_t first;
    std::size_t last;
    tokens added;
};

void replaceItems(std::string& text, const statement& s, const replacement& r);

//- An entry as it is to be typed
struct newEntry
{
    std::string key;
    std::string value;

    //- Why it is there, if the reader may wonder
    std::string comment;
};

//- Put an entry after a statement, in line with it
void insertAfter(std::string& text, const statement& s, const newEntry& added);

//- Put an entry at the end of the last dictionary that has this path. False if
//  the text has none.
bool insertInto(
    std::string& text, const std::string& path, const newEntry& added);

//- Put a new dictionary with this path after the last statement, and ahead of
//  it a directive, unless that is empty
void appendDictionary(
    std::string& text,
    const std::string& path,
    const std::vector<newEntry>& entries,
    const std::string& directive);

//- Whether a statement has the comment of a newEntry
bool hasOurComment(const std::string& text, const statement& s);

//- Take a statement out, with our comment, and with its line if that is all
void eraseStatement(std::string& text, const statement& s);

} // namespace Foam::taylorGauss::convert
