// SPDX-License-Identifier: GPL-3.0-or-later
//
// An edit is tried in the best place first. OpenFOAM's parser then reads every
// dictionary, and the edit is taken back if it has missed or has done harm.

#include "entryEditor.H"

#include "entrySource.H"
#include "schemeLookup.H"
#include "textEdits.H"

#include <algorithm>
#include <functional>

namespace Foam::taylorGauss::convert
{

namespace
{

//- No solver asks for a plain word in divSchemes, so it serves the other
//  entries.
bool isOnlyMacro(const entryName& name)
{
    return name.sectionName == "divSchemes" && name.key != "default" &&
           name.key.find_first_of("(\"") == npos;
}

//- The entry that a key should have. With no value, any will do.
textEntry wantedFor(const settings& wanted, const entryName& name)
{
    if (const textEntry* own = wanted.find(name))
    {
        return *own;
    }
    const auto entries = wanted.sections.find(name.sectionName);
    return entries == wanted.sections.end() ||
                   schemeFor(entries->second, name.key).empty()
               ? textEntry{name.key, {}}
               : inheritedAs(name.key, *entryFor(entries->second, name.key));
}

//- In the order in which they are best put right
std::vector<entryName> wrongEntries(const settings& now, const settings& wanted)
{
    std::vector<entryName> changed;
    std::vector<entryName> missing;
    std::map<tokens, int> nWanting;
    for (const entryName& name : differences(now, wanted))
    {
        const tokens value = wantedFor(wanted, name).value;
        if (!now.find(name))
        {
            // Each goes straight after its parent, so the last goes in first.
            missing.insert(missing.begin(), name);
        }
        else if (
            !value.empty() && value != now.find(name)->value &&
            !isOnlyMacro(name))
        {
            changed.push_back(name);
            ++nWanting[value];
        }
    }

    // A shared macro takes the value that most of its users want.
    std::stable_sort(
        changed.begin(), changed.end(),
        [&](const entryName& a, const entryName& b)
        {
            return nWanting[wantedFor(wanted, a).value] >
                   nWanting[wantedFor(wanted, b).value];
        });
    changed.insert(changed.end(), missing.begin(), missing.end());
    return changed;
}

//- The items of a value that must go, and what takes their place, last first
std::vector<replacement>
replacementsFor(const std::vector<tokens>& parts, const tokens& value)
{
    std::vector<replacement> all;
    std::size_t first = 0;
    auto done = value.begin();
    for (std::size_t i = 0; i <= parts.size(); ++i)
    {
        const bool isEnd = i == parts.size();
        const auto place =
            isEnd ? value.end()
                  : std::search(
                        done, value.end(), parts[i].begin(), parts[i].end());
        if (isEnd || place != value.end() || parts[i].empty())
        {
            if (first < i || done < place)
            {
                all.insert(all.begin(), {first, i, {done, place}});
            }
            first = i + 1;
            done = isEnd ? place : place + std::ptrdiff_t(parts[i].size());
        }
    }
    return all;
}

//- Gives one entry of one dictionary its value
class entryEditor
{
    const std::vector<goal>& goals_;

    //- The goals ahead of it are done, and those after it can still mend harm.
    const goal& goal_;

    const caseDictionary& dictionary_;
    const entryName name_;
    const textEntry wanted_;
    const settings before_;

    //- Why the entry cannot be set, as far as is known
    std::string reason_;

    //- Whether an edit may put other entries wrong, to be mended in their turn
    enum class harm : char
    {
        none,
        toLaterGoals,
        toThisGoalToo
    };

    //- Keep an edit if it succeeds, and does no more harm than this
    bool attempt(const std::function<bool()>& edit, const harm allowed)
    {
        const caseFiles::texts texts = dictionary_.files.snapshot();
        std::vector<settings> earlier;
        earlier.reserve(goals_.size());
        for (const goal& g : goals_)
        {
            earlier.push_back(g.dictionary->read());
        }

        bool isGood = edit();
        for (std::size_t i = 0; isGood && i < goals_.size(); ++i)
        {
            const goal& g = goals_[i];
            const bool canMend =
                &g == &goal_ ? allowed == harm::toThisGoalToo
                             : allowed != harm::none && &g > &goal_ &&
                                   &g.dictionary->file != &dictionary_.file;
            isGood = isSound(g, earlier[i], canMend);
            if (!isGood && &g != &goal_ && allowed != harm::none)
            {
                reason_ = g.dictionary->name + " shares it";
            }
        }
        if (!isGood)
        {
            dictionary_.files.restore(texts);
        }
        return isGood;
    }

    static bool
    isSound(const goal& g, const settings& earlier, const bool canMend)
    {
        const std::optional<settings> now = g.dictionary->readIfPossible();
        if (!now || now->names().size() < earlier.names().size())
        {
            return false;
        }
        const std::vector<entryName> were = wrongEntries(earlier, g.wanted);
        const std::vector<entryName> are = wrongEntries(*now, g.wanted);
        std::set<entryName> either(were.begin(), were.end());
        either.insert(are.begin(), are.end());
        return canMend || either.size() == were.size();
    }

    //- Try to make a replacement's one macro give the new tokens
    bool redefineMacro(const entrySource& source, const replacement& r)
    {
        std::vector<std::size_t> macros;
        for (std::size_t i = r.first; i < r.last; ++i)
        {
            if (isExpanded(source.at.value[i].text))
            {
                macros.push_back(i);
            }
        }

        // Each word beside the macro is taken to become one word.
        const std::size_t nWords = r.last - r.first - macros.size();
        if (macros.size() != 1 || r.added.size() <= nWords)
        {
            return false;
        }
        const std::optional<entrySource> macro = source.definitionOf(macros[0]);
        const tokens value =
            slice(r.added, macros[0] - r.first, r.added.size() - nWords);
        return macro && macro->at.file->isEditable &&
               attempt([&] { return rewrite(*macro, value); }, harm::none);
    }

    //- Make a statement's value expand to these tokens
    bool rewrite(const entrySource& source, const tokens& value)
    {
        if (!source.parts)
        {
            return false;
        }
        const std::vector<replacement> all =
            replacementsFor(*source.parts, value);
        for (const replacement& r : all)
        {
            if (redefineMacro(source, r))
            {
                const entrySource redefined = source.again();
                return redefined.parts != source.parts &&
                       rewrite(redefined, value);
            }
        }

        for (const replacement& r : all)
        {
            for (std::size_t i = r.first; i < r.last; ++i)
            {
                if (isVariable(source.frozenBy(i)))
                {
                    return false;
                }
            }
        }
        for (const replacement& r : all)
        {
            replaceItems(source.at.file->text, source.at, r);
        }
        return true;
    }

    bool isVariable(const std::string& name)
    {
        reason_ = name.empty() ? reason_ : "it depends on " + name;
        return !name.empty();
    }

    bool hasValue() const
    {
        const std::optional<settings> now = dictionary_.readIfPossible();
        return now &&
               now->valueOf(name_.sectionName, name_.key) == wanted_.value;
    }

    //- Edit the statement that is in force for the entry
    bool editInPlace()
    {
        if (hasValue())
        {
            return true;
        }
        const std::optional<entrySource> own =
            entrySource::of(dictionary_, name_);
        if (!own || !own->at.file->isEditable)
        {
            return false;
        }

        // The rules have judged a scheme by the words that it has today.
        for (std::size_t i = 0; i < own->at.value.size(); ++i)
        {
            if (!dictionary_.isControlDict() &&
                isVariable(own->variableWordIn(i)))
            {
                return false;
            }
        }
        return rewrite(*own, wanted_.value) && hasValue();
    }

    //- Put in a statement, and edit it from there
    bool add(const std::function<void()>& insert)
    {
        return attempt(
            [&]
            {
                insert();
                return editInPlace();
            },
            harm::toLaterGoals);
    }

    //- A copy of a statement keeps the macros that need not change.
    newEntry copyOf(const entrySource& model) const
    {
        tokens items;
        for (const lexeme& item : model.at.value)
        {
            items.push_back(item.text);
        }
        return {name_.key, join(items), ""};
    }

    //- A new libs goes where users look for it, ahead of any #if.
    bool addAtTop(const newEntry& added)
    {
        const std::vector<statement> all = statementsOf(dictionary_.file.text);
        auto place = std::find_if(
            all.begin(), all.end(), [](const statement& s)
            { return s.scope.empty() && s.key.text != "FoamFile"; });
        place = place != all.end() && place->isEntry() ? place : all.begin();
        return place != all.end() && !place->isConditional &&
               add([&] { insertAfter(dictionary_.file.text, *place, added); });
    }

    //- Override all that the dictionary's own file has said or included
    bool addAtEnd(const newEntry& added)
    {
        std::string& text = dictionary_.file.text;
        const std::string path = pathOf(before_.selected, name_.sectionName);
        if (add([&] { insertInto(text, path, added); }))
        {
            return true;
        }

        // Writing an absent section ends the default that OpenFOAM gave it.
        std::vector<newEntry> entries{added};
        const textEntry* implied = before_.find({name_.sectionName, "default"});
        if (implied && before_.absent.count(name_.sectionName) &&
            name_.key != implied->key)
        {
            entries.insert(
                entries.begin(), {implied->key, join(implied->value), ""});
        }

        // Under another #inputMode, a second section would not join the first.
        return add([&] { appendDictionary(text, path, entries, ""); }) ||
               add(
                   [&]
                   {
                       appendDictionary(
                           text, path, entries, "#inputMode merge");
                   });
    }

    //- Why an entry stands at the end of its section
    std::string commentOn(const std::optional<entrySource>& own) const
    {
        if (!before_.find(name_) || before_.absent.count(name_.sectionName))
        {
            return "";
        }
        return own && own->at.file->isEditable
                   ? "overrides the entry that this file shares"
                   : "overrides the entry from outside this file";
    }

public:
    entryEditor(const std::vector<goal>& goals, const goal& g, entryName name)
        : goals_(goals),
          goal_(g),
          dictionary_(*g.dictionary),
          name_(std::move(name)),
          wanted_(wantedFor(g.wanted, name_)),
          before_(dictionary_.read()),
          reason_("no edit of it would take effect")
    {
    }

    const std::string& reason() const { return reason_; }

    bool edit()
    {
        const auto own = entrySource::of(dictionary_, name_);
        const bool isInSection =
            own && own->at.scope == pathOf(before_.selected, name_.sectionName);
        if (own && attempt(
                       [&] { return editInPlace(); },
                       isInSection ? harm::toThisGoalToo : harm::toLaterGoals))
        {
            return true;
        }

        const auto parent =
            wanted_.parent.empty()
                ? std::nullopt
                : entrySource::of(
                      dictionary_, {name_.sectionName, wanted_.parent});
        const auto& model = parent ? parent : own;
        if ((model && model->at.isConditional && !model->at.file->isEditable) ||
            (!own && parent && parent->followsBranchWith(name_.key)))
        {
            return !isVariable("an #if");
        }

        newEntry added = model ? copyOf(*model)
                               : newEntry{name_.key, join(wanted_.value), ""};
        added.comment = commentOn(own);
        if (parent && parent->at.file->isEditable &&
            add([&] { insertAfter(parent->at.file->text, parent->at, added); }))
        {
            return true;
        }
        return (name_.sectionName.empty() && !before_.find(name_) &&
                addAtTop(added)) ||
               addAtEnd(added);
    }
};

} // namespace

bool reachGoals(std::vector<goal>& goals)
{
    // A file is edited ahead of those that include it, which are longer.
    std::stable_sort(
        goals.begin(), goals.end(),
        [](const goal& a, const goal& b)
        {
            return a.dictionary->statements().size() <
                   b.dictionary->statements().size();
        });

    bool isAsPlanned = true;
    for (goal& g : goals)
    {
        // An edit can put wrong the entries that use it as a macro. They come
        // later in the file, so this ends.
        std::set<entryName> failed;
        while (true)
        {
            const std::vector<entryName> wrong =
                wrongEntries(g.dictionary->read(), g.wanted);
            const auto next = std::find_if(
                wrong.begin(), wrong.end(),
                [&](const entryName& name) { return !failed.count(name); });
            if (next == wrong.end())
            {
                break;
            }

            entryEditor editor(goals, g, *next);
            if (!editor.edit())
            {
                failed.insert(*next);
                isAsPlanned &=
                    !g.blocked.emplace(*next, editor.reason()).second;
            }
        }
    }
    return isAsPlanned;
}

} // namespace Foam::taylorGauss::convert
