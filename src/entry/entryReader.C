// SPDX-License-Identifier: GPL-3.0-or-later

#include "entryReader.H"

#include "OStringStream.H"
#include "gradEntry.H"

namespace Foam::taylorGauss
{

namespace
{

//- The state of the stream may be that from before a restart, until it is read
DynamicList<token> readRest(Istream& stream)
{
    DynamicList<token> tokens;
    for (token t; (stream.read(t), t.good()) && t != token::END_STATEMENT;)
    {
        tokens.append(t);
        if (!stream.good())
        {
            break;
        }
    }
    return tokens;
}

void restart(Istream& stream)
{
    // openfoam.org's rewind() leaves a stream that has ended at its end
    if (auto* text = dynamic_cast<ISstream*>(&stream))
    {
        text->stdStream().clear();
    }
    stream.rewind();
}

void seekAny(Istream& stream, const label position)
{
    if (auto* tokens = dynamic_cast<ITstream*>(&stream))
    {
        seek(*tokens, position);
        return;
    }
    restart(stream);
    for (label i = 0; i < position; ++i)
    {
        const token skipped(stream);
    }
}

} // namespace

std::string textOf(const UList<token>& tokens)
{
    OStringStream text;
    text.precision(std::numeric_limits<scalar>::digits10);
    forAll(tokens, i)
    {
        const bool isTight = i == 0 || tokens[i - 1] == token::BEGIN_LIST ||
                             tokens[i] == token::END_LIST;
        text << (isTight ? "" : " ") << tokens[i];
    }
    return text.str();
}

std::string joined(const UList<word>& words, const char* separator)
{
    std::string text;
    for (const word& w : words)
    {
        text += (text.empty() ? "" : separator) + w;
    }
    return text;
}

std::string quoted(const token& t)
{
    return t.undefined() ? "nothing" : "'" + textOf(List<token>(1, t)) + "'";
}

entryReader::entryReader(Istream& stream)
    : stream_(stream),
      tokens_(dynamic_cast<const ITstream*>(&stream))
{
    start_ = next_ = position();
    end_ = tokens_->size();

    // Take off what the outer schemes read after this one, the outermost first
    bool isInGaussSum = false;
    for (label i = 0; i < start_; ++i)
    {
        isInGaussSum = isInGaussSum || isWord((*tokens_)[i], "correctedGauss");
        if (!isLimiter(nameIn((*tokens_)[i])) || i == start_ - 1)
        {
            continue;
        }
        for (; isInGaussSum && end_ > start_ + 1 &&
               isWord((*tokens_)[end_ - 2], "boundary");
             end_ -= 2)
        {
            outerOption_ = end_ - 2;
        }
        if (end_ == start_ || !(*tokens_)[end_ - 1].isNumber())
        {
            fail(
                "The entry ends in " + quoted(tokens_->last()) +
                ", but it must end in one coefficient for each limiter, as in "
                "'cellLimited robustTaylorGauss 1'.");
        }
        --end_;
        isInGaussSum = false;
    }
}

label entryReader::position()
{
    if (const auto* tokens = dynamic_cast<const ITstream*>(&stream_))
    {
        return tokens->tokenIndex();
    }

    // Any other stream shows its earlier tokens only by being read again
    const label nLeft = stream_.good() ? readRest(stream_).size() : 0;
    restart(stream_);
    copy_ = readRest(stream_);
    tokens_ = &copy_;
    seekAny(stream_, copy_.size() - nLeft);
    return copy_.size() - nLeft;
}

label entryReader::countBefore(const char* text) const
{
    return label(
        std::count_if(
            tokens_->begin(), tokens_->begin() + start_,
            [=](const token& t) { return isWord(t, text); }));
}

SubList<token> entryReader::skipInnerScheme()
{
    const label first = std::exchange(next_, position());
    return SubList<token>(*tokens_, next_ - first, first);
}

void entryReader::finish()
{
    seekAny(stream_, next_);
}

void entryReader::fail(const std::string& problem) const
{
    failAt(
        stream_,
        "In the gradient scheme '" + textOf(*tokens_) + "':\n    " + problem);
}

void failAt(const IOstream& entry, const std::string& problem)
{
    FatalIOErrorInFunction(entry)
        << problem.c_str() << nl << exit(FatalIOError);
    std::abort();
}

} // namespace Foam::taylorGauss
