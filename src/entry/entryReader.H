// SPDX-License-Identifier: GPL-3.0-or-later
//
// The tokens of an fvSchemes entry that belong to one scheme.

#pragma once

#include "DynamicList.H"
#include "SubList.H"
#include "fieldHelpers.H"

namespace Foam::taylorGauss
{

//- Stock limiters read their coefficient after the inner scheme. So a scheme's
//  tokens end one short of the entry for each limiter named before it.
class entryReader
{
    Istream& stream_;

    //- The whole entry: the stream's own tokens, or a copy
    DynamicList<token> copy_;
    const UList<token>* tokens_;

    //- The first token after the scheme's name, the next one, and the end
    label start_;
    label next_;
    label end_;

    //- Where outerOption() starts, or -1
    label outerOption_ = -1;

    label position();

public:
    //- From a stream that has just given the scheme's name
    explicit entryReader(Istream& stream);

    //- The token before the first
    word schemeName() const { return textIn((*tokens_)[start_ - 1]); }

    bool atEnd() const { return next_ >= end_; }

    //- An undefined token at the end
    const token& peek() const
    {
        return atEnd() ? token::undefinedToken : (*tokens_)[next_];
    }

    const token& next()
    {
        const token& result = peek();
        next_ += !atEnd();
        return result;
    }

    //- Count the words, up to and with the scheme's name, that are this one
    label countBefore(const char* text) const;

    //- The "boundary" option of a correctedGauss round a limiter round this
    //  scheme, which holds for this one too. Empty if there is none.
    SubList<token> outerOption() const
    {
        return {
            *tokens_, outerOption_ < 0 ? 0 : 2, max(outerOption_, label(0))};
    }

    //- Pass over what an inner scheme has read from the stream, and return it
    SubList<token> skipInnerScheme();

    //- Leave the stream where the reader is
    void finish();

    //- Raise a FatalIOError that quotes the entry
    [[noreturn]] void fail(const std::string& problem) const;
};

//- Raise a FatalIOError at a stream's place in its file.
[[noreturn]] void failAt(const IOstream& entry, const std::string& problem);

inline bool isWord(const token& t, const char* text)
{
    return t.isWord() && t.wordToken() == text;
}

//- A word, or a string in quotes
inline bool isText(const token& t)
{
    return t.isWord() || t.isString();
}

//- Tokens as they would be typed
std::string textOf(const UList<token>& tokens);

std::string joined(const UList<word>& words, const char* separator);

//- A token in quotes, for a message
std::string quoted(const token& t);

} // namespace Foam::taylorGauss
