// SPDX-License-Identifier: GPL-3.0-or-later

#include "statements.H"

#include <algorithm>
#include <cstdlib>

namespace Foam::taylorGauss::convert
{

namespace
{

bool isAmong(const char c, const std::string& choices)
{
    return choices.find(c) != npos;
}

//- How many more brackets a piece of text opens than it closes
long opensBy(const std::string& piece)
{
    const auto count = [&](const char c)
    { return std::count(piece.begin(), piece.end(), c); };
    return piece[0] == '"' || startsWith(piece, "#{")
               ? 0
               : count('(') + count('{') - count(')') - count('}');
}

//- Splits a text where OpenFOAM splits it into tokens
class lexer
{
    const std::string& text_;
    std::size_t place_ = 0;

    bool isAt(const char* start) const
    {
        return text_.compare(place_, std::string(start).size(), start) == 0;
    }

    //- Just past the next such mark, or the end of the text
    std::size_t past(const std::string& mark, const std::size_t from) const
    {
        const std::size_t found = text_.find(mark, from);
        return found == npos ? text_.size() : found + mark.size();
    }

    void skipBlanksAndComments()
    {
        while (place_ < text_.size())
        {
            if (isAt("//") || isAt("/*"))
            {
                place_ = past(isAt("//") ? "\n" : "*/", place_ + 2);
            }
            else if (isAmong(text_[place_], whitespace))
            {
                ++place_;
            }
            else
            {
                return;
            }
        }
    }

    std::size_t endOfString() const
    {
        std::size_t i = place_ + 1;
        while (i < text_.size() && text_[i] != '"')
        {
            i += text_[i] == '\\' ? 2 : 1;
        }
        return i + 1;
    }

    std::size_t endOfBraces() const
    {
        std::size_t i = place_ + 2;
        for (int depth = 1; i < text_.size() && depth > 0; ++i)
        {
            depth += (text_[i] == '{') - (text_[i] == '}');
        }
        return i;
    }

    std::size_t endOfWord() const
    {
        const std::string ends = whitespace + "\"';{}" + (isAt("$") ? "" : "/");
        std::size_t i = place_ + 1;
        for (int depth = 0; i < text_.size() && !isAmong(text_[i], ends); ++i)
        {
            depth += (text_[i] == '(') - (text_[i] == ')');
            if (depth < 0)
            {
                break;
            }
        }
        return i;
    }

    std::size_t endOfToken() const
    {
        if (place_ == text_.size() || isAmong(text_[place_], ";(){}[]:,=+*/"))
        {
            return place_ + 1;
        }
        if (isAmong(text_[place_], "-.0123456789"))
        {
            return text_.find_first_not_of("+-.0123456789eE", place_);
        }
        return isAt("\"")   ? endOfString()
               : isAt("#{") ? past("#}", place_ + 2)
               : isAt("${") ? endOfBraces()
                            : endOfWord();
    }

public:
    explicit lexer(const std::string& text) : text_(text) {}

    std::size_t place() const { return place_; }

    //- The next token, which is empty at the end of the text
    lexeme next()
    {
        skipBlanksAndComments();
        const std::size_t begin = place_;
        place_ = std::min(endOfToken(), text_.size());
        return since(begin);
    }

    lexeme peek() const { return lexer(*this).next(); }

    lexeme since(const std::size_t begin) const
    {
        return {text_.substr(begin, place_ - begin), begin};
    }

    //- The next token, and all up to the end of any bracket that it opens
    lexeme nextGroup()
    {
        lexeme token = next();
        const std::size_t begin = token.begin;
        for (long depth = opensBy(token.text); depth > 0 && !token.text.empty();
             depth += opensBy(token.text))
        {
            token = next();
        }
        return since(begin);
    }

    void skipRestOfLine()
    {
        const std::size_t end = past("\n", place_);
        while (peek().begin < end)
        {
            next();
        }
    }
};

void readArguments(lexer& source, statement& directive)
{
    const std::string& name = directive.key.text;
    if (isOneOf(name, {"#if", "#elif"}))
    {
        source.skipRestOfLine();
    }
    else if (name == "#ifeq" && source.peek().text != "(")
    {
        // Two bare operands follow. openfoam.org 14 puts them in brackets,
        // which the next branch reads as one group.
        directive.value = {source.nextGroup(), source.nextGroup()};
    }
    else if (
        name[0] == '#' && !isOneOf(
                              name, {"#else", "#endif", "#default", "#merge",
                                     "#overwrite", "#warn", "#error", "#exit"}))
    {
        directive.value = {source.nextGroup()};
        if (source.peek().text == "(")
        {
            directive.value.push_back(source.nextGroup());
        }
    }
}

void readValue(lexer& source, statement& entry)
{
    long depth = 0;
    for (lexeme token = source.next();
         !token.text.empty() && (token.text != ";" || depth > 0);
         token = source.next())
    {
        depth += opensBy(token.text);
        if (token.text[0] == '#' && isExpanded(token.text))
        {
            source.nextGroup();
            token = source.since(token.begin);
        }
        entry.value.push_back(token);
    }
}

//- Read up to the brace that closes this scope
void readScope(
    lexer& source,
    const std::string& scope,
    int nOpenIfs,
    std::vector<statement>& all)
{
    for (lexeme key = source.next(); !key.text.empty() && key.text != "}";
         key = source.next())
    {
        if (key.text == ";")
        {
            continue;
        }

        nOpenIfs -= key.text == "#endif" ? 1 : 0;
        statement s{statement::kinds::entry, scope, key, {}, 0, nOpenIfs > 0};
        nOpenIfs += isOneOf(key.text, {"#if", "#ifeq"}) ? 1 : 0;

        std::vector<statement> inside;
        if (key.text[0] != '#' && source.peek().text == "{")
        {
            s.kind = statement::kinds::dictionary;
            s.value = {source.next()};
            readScope(source, s.path(), nOpenIfs, inside);
        }
        else if (isExpanded(key.text))
        {
            s.kind = statement::kinds::directive;
            readArguments(source, s);
        }
        else
        {
            readValue(source, s);
        }

        if (!s.isEntry() && source.peek().text == ";")
        {
            source.next();
        }
        s.end = source.place();
        all.push_back(s);
        all.insert(all.end(), inside.begin(), inside.end());
    }
}

} // namespace

std::string statement::valueIn(const std::string& text) const
{
    return value.empty() ? ""
                         : text.substr(
                               value.front().begin,
                               value.back().end() - value.front().begin);
}

std::vector<statement> statementsOf(const std::string& text)
{
    // OpenFOAM accepts a pair of braces round a whole file.
    lexer source(text);
    if (source.peek().text == "{")
    {
        source.next();
    }
    std::vector<statement> all;
    readScope(source, "", 0, all);
    return all;
}

bool isExpanded(const std::string& token)
{
    return token[0] == '$' || (token[0] == '#' && !startsWith(token, "#{"));
}

bool readsEnvironment(const std::string& token)
{
    if (token[0] != '$')
    {
        return false;
    }
    std::string name = token.substr(token.rfind('$') + 1);
    name.erase(0, name.find_first_not_of('{'));
    name = name.substr(0, name.find('}'));
    return contains(token, ":-") || contains(token, ":+") ||
           std::getenv(name.c_str());
}

} // namespace Foam::taylorGauss::convert
