// SPDX-License-Identifier: GPL-3.0-or-later
//
// Finds where each statement of a dictionary stands in its text. What the text
// means is left to OpenFOAM's parser.

#pragma once

#include "entries.H"

namespace Foam::taylorGauss::convert
{

//- A piece of a text, and where it lies
struct lexeme
{
    std::string text;
    std::size_t begin = 0;

    std::size_t end() const { return begin + text.size(); }
};

struct statement
{
    enum class kinds : char
    {
        entry,
        dictionary, //!< Its statements follow it, and its value is its brace.
        directive   //!< Such as #include, or a macro that stands alone
    };

    kinds kind = kinds::entry;

    //- The dictionaries round it, such as functions/forces
    std::string scope;

    lexeme key;

    //- A macro is one item, and so is a directive with its argument.
    std::vector<lexeme> value;

    //- Just past its semicolon or its closing brace
    std::size_t end = 0;

    //- It is in a branch of an #if.
    bool isConditional = false;

    bool isEntry() const { return kind == kinds::entry; }
    bool isDictionary() const { return kind == kinds::dictionary; }

    //- The scope and the key, with no quotes
    std::string path() const { return pathOf(scope, unquoted(key.text)); }

    //- The value as it was typed, with any comments inside it
    std::string valueIn(const std::string& text) const;
};

//- Any text is accepted, since a branch that is not taken may hold anything.
std::vector<statement> statementsOf(const std::string& text);

//- Whether the parser puts something else in this token's place
bool isExpanded(const std::string& token);

//- Whether a token is a macro whose value the environment can give
bool readsEnvironment(const std::string& token);

} // namespace Foam::taylorGauss::convert
