// SPDX-License-Identifier: GPL-3.0-or-later

#include "textUndo.H"

#include "textEdits.H"

#include <algorithm>

namespace Foam::taylorGauss::convert
{

namespace
{

bool haveOneName(const statement& a, const statement& b)
{
    return a.kind == b.kind && a.scope == b.scope && a.key.text == b.key.text;
}

std::string withoutWhitespace(std::string text)
{
    const auto isSpace = [](const char c)
    { return whitespace.find(c) != npos; };
    text.erase(std::remove_if(text.begin(), text.end(), isSpace), text.end());
    return text;
}

std::string withLineEnding(const std::string& text, const std::string& ending)
{
    std::string result;
    for (const char c : text)
    {
        result += c == '\n' ? ending : std::string(c == '\r' ? 0 : 1, c);
    }
    return result;
}

//- The text of a statement from its value to its end
std::string tailOf(const statement& s, const std::string& text)
{
    const std::size_t begin = s.value.empty() ? s.key.end() : s.value[0].begin;
    return text.substr(begin, s.end - begin);
}

} // namespace

std::vector<statementEdit>
editsBetween(const std::string& original, const std::string& converted)
{
    std::vector<statementEdit> edits;
    const std::vector<statement> before = statementsOf(original);
    auto old = before.begin();
    for (const statement& s : statementsOf(converted))
    {
        if (old == before.end() || !haveOneName(*old, s))
        {
            edits.push_back({std::nullopt, s});
            continue;
        }
        if (old->valueIn(original) != s.valueIn(converted))
        {
            edits.push_back({*old, s});
        }
        ++old;
    }
    return edits;
}

void takeBackEdits(
    std::string& text,
    const std::string& original,
    const std::string& converted,
    const bool onlyMacros)
{
    // Backwards, so that a dictionary is emptied before its own turn comes.
    const std::vector<statementEdit> edits = editsBetween(original, converted);
    for (auto edit = edits.rbegin(); edit != edits.rend(); ++edit)
    {
        // An override whose comment is gone may be all that is left of the
        // entry, since foamDictionary merges the two and drops comments.
        const statement& ours = edit->converted;
        const auto isOurs = [&](const statement& s)
        {
            return haveOneName(s, ours) &&
                   hasOurComment(text, s) == hasOurComment(converted, ours) &&
                   (s.isDictionary()
                        ? withoutWhitespace(text.substr(
                              s.key.end(), s.end - s.key.end())) == "{}"
                        : withoutWhitespace(s.valueIn(text)) ==
                              withoutWhitespace(ours.valueIn(converted)));
        };

        // The user's own text may repeat an #inputMode, ahead of ours.
        std::vector<statement> all = statementsOf(text);
        if (!ours.isEntry())
        {
            std::reverse(all.begin(), all.end());
        }
        const auto s = std::find_if(all.begin(), all.end(), isOurs);
        if (s == all.end() ||
            (onlyMacros && (!edit->original || !ours.scope.empty())))
        {
            continue;
        }

        if (edit->original && !s->value.empty())
        {
            // A comment from inside the old value may now follow ours.
            const bool isIntact = tailOf(*s, text) == tailOf(ours, converted);
            text.replace(
                s->value[0].begin,
                (isIntact ? tailOf(*s, text) : s->valueIn(text)).size(),
                withLineEnding(
                    isIntact ? tailOf(*edit->original, original)
                             : edit->original->valueIn(original),
                    lineEnding(text, s->end)));
        }
        else
        {
            eraseStatement(text, *s);
        }
    }
}

} // namespace Foam::taylorGauss::convert
