// SPDX-License-Identifier: GPL-3.0-or-later
//
// Finds the statements that an entry in force takes its value from.

#pragma once

#include "caseDictionary.H"

namespace Foam::taylorGauss::convert
{

//- A statement that gives an entry its value, or a part of that
class entrySource
{
    const caseDictionary* dictionary_;
    entryName name_;

    //- Its place among the dictionary's statements
    std::size_t index_;

    entrySource(
        const caseDictionary& dictionary,
        entryName name,
        placedStatement s,
        std::size_t index);

    //- The last statement ahead of an index that feeds the entry, and that this
    //  macro names. With no macro, it has the entry's key.
    static std::optional<entrySource> lastAhead(
        const caseDictionary& dictionary,
        const entryName& name,
        std::size_t index,
        const std::string& macro);

public:
    placedStatement at;

    //- What each item of the statement's value expands to. It is empty if the
    //  statement has no part in the entry.
    std::optional<std::vector<tokens>> parts;

    //- The statement that has the entry's own key
    static std::optional<entrySource>
    of(const caseDictionary& dictionary, const entryName& name);

    //- The same statement, after values have been edited
    entrySource again() const;

    //- The statement that defines the macro at this place in the value
    std::optional<entrySource> definitionOf(std::size_t item) const;

    //- The variable that gives an item a word, or nothing
    std::string variableWordIn(std::size_t item) const;

    //- The variable or #if that writing out an item would freeze, or nothing
    std::string frozenBy(std::size_t item) const;

    //- Whether a branch that is not taken sets this key ahead of the statement
    bool followsBranchWith(const std::string& key) const;
};

} // namespace Foam::taylorGauss::convert
