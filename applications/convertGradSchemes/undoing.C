// SPDX-License-Identifier: GPL-3.0-or-later
//
// An untouched file gets its old text. In an edited one, the statements that
// still have our text get theirs. What is then still in force of ours, as when
// foamDictionary has written out the macros, is set back entry by entry.

#include "undoing.H"

#include "entryEditor.H"
#include "entrySource.H"
#include "markedBlock.H"
#include "textEdits.H"
#include "textUndo.H"

#include <algorithm>

namespace Foam::taylorGauss::convert
{

namespace
{

using recordsByFile = std::map<caseFile*, const recordedFile*>;

//- An entry's value, or nothing if there is no such entry
std::optional<tokens> valueIn(const settings& all, const entryName& name)
{
    const textEntry* e = all.find(name);
    return e ? std::optional(e->value) : std::nullopt;
}

//- A dictionary at each stage
struct history
{
    settings original;
    settings converted;
    settings edited;
    settings restored;

    bool wasConverted(const entryName& name) const
    {
        return valueIn(original, name) != valueIn(converted, name);
    }

    //- What an entry that the user has is to be, once we have left
    std::optional<tokens> valueAfterUndo(const entryName& name) const
    {
        const auto stock = valueIn(original, name);
        const auto ours = valueIn(converted, name);
        const auto users = valueIn(edited, name);
        const auto now = valueIn(restored, name);
        if (wasConverted(name) && users == ours)
        {
            return now && now != ours ? now : stock;
        }
        if (wasConverted(name) && name.path() == "libs")
        {
            return withoutOurLibrary(now.value_or(users.value_or(tokens())));
        }
        return now ? now : users;
    }
};

bool hasWord(const placedStatement& s, bool (*isSought)(const std::string&))
{
    return std::any_of(
        s.value.begin(), s.value.end(),
        [&](const lexeme& item) { return isSought(unquoted(item.text)); });
}

class undoer
{
    foamCase& case_;
    takenBack& result_;
    recordsByFile records_;
    std::set<const caseFile*> withBlocks_;

    void removeBlocks()
    {
        std::vector<caseFile*> files;
        for (const caseDictionary& dictionary : case_.dictionaries)
        {
            files.push_back(&dictionary.file);
            if (hasAccurateBlock(dictionary.file.text))
            {
                result_.record.mode = depth::accurate;
            }
        }
        for (const std::string& name : case_.otherSchemes)
        {
            files.push_back(&case_.files.openOwn(name));
        }

        for (caseFile* file : files)
        {
            file->text = withoutIntactBlocks(file->text);
            if (file->changes())
            {
                withBlocks_.insert(file);
            }
        }

        // A block does not show what was edited round it.
        result_.hadBlocks = !withBlocks_.empty();
        result_.record.wasEdited |= result_.hadBlocks;
    }

    void matchRecords()
    {
        for (const recordedFile& recorded : result_.record.files)
        {
            const std::string path = case_.files.pathOf(recorded.name);
            if (isRegularFile(path) && case_.files.open(path).isEditable)
            {
                records_.emplace(&case_.files.open(path), &recorded);
            }
        }

        // A region may have been renamed, or made as a copy of another.
        for (const caseDictionary& dictionary : case_.dictionaries)
        {
            for (const recordedFile& recorded : result_.record.files)
            {
                if (dictionary.file.text == recorded.converted)
                {
                    records_.emplace(&dictionary.file, &recorded);
                }
            }
        }
    }

    //- Give each recorded file one of its recorded texts
    void setTexts(const std::string recordedFile::* which) const
    {
        for (const auto& [file, recorded] : records_)
        {
            file->text = recorded->*which;
        }
    }

    void restoreTexts(const bool inEditedFilesToo)
    {
        for (const auto& [file, recorded] : records_)
        {
            if (isOneOf(
                    file->text,
                    {recorded->original, recorded->converted, recorded->found}))
            {
                file->text = recorded->original;
                continue;
            }
            result_.edited.insert(file);
            if (inEditedFilesToo)
            {
                takeBackEdits(
                    file->text, recorded->original, recorded->converted);

                // foamDictionary copies in the macros of included files.
                for (const recordedFile& other : result_.record.files)
                {
                    takeBackEdits(
                        file->text, other.original, other.converted, true);
                }
            }
        }
    }

    bool isEdited(const caseDictionary& dictionary) const
    {
        const std::set<caseFile*> sources = dictionary.sources();
        return std::any_of(
            sources.begin(), sources.end(),
            [&](caseFile* file)
            {
                return result_.edited.count(file) ||
                       (file->isEditable && !records_.count(file) &&
                        !dictionary.isControlDict());
            });
    }

    //- Nothing if OpenFOAM cannot read one of the stages
    std::optional<history> historyOf(
        const caseDictionary& dictionary, const caseFiles::texts& edited) const
    {
        const caseFiles::texts restored = case_.files.snapshot();
        setTexts(&recordedFile::original);
        const auto original = dictionary.readIfPossible();
        setTexts(&recordedFile::converted);
        const auto converted = dictionary.readIfPossible();
        case_.files.restore(edited);
        const auto users = dictionary.readIfPossible();
        case_.files.restore(restored);
        const auto now = dictionary.readIfPossible();
        if (original && converted && users && now)
        {
            return history{*original, *converted, *users, *now};
        }
        return {};
    }

    void noteUsersEntries(const caseDictionary& dictionary, const history& h)
    {
        for (const entryName& name : differences(h.converted, h.edited))
        {
            if (h.edited.find(name))
            {
                result_.usersEntries[dictionary.name].push_back(name);
            }
            if (h.wasConverted(name) && h.original.find(name))
            {
                result_.record.replaced.push_back(
                    {dictionary.name, name,
                     join(h.original.find(name)->value)});
            }
        }
    }

    //- Remove the entries that must go, and return all that is wanted
    static settings
    wantedAfter(const caseDictionary& dictionary, const history& h)
    {
        settings wanted = h.restored;
        for (const entryName& name : h.edited.names())
        {
            section& entries = wanted.sections[name.sectionName];
            if (const std::optional<tokens> value = h.valueAfterUndo(name))
            {
                setEntry(entries, name.key, *value);
            }
            else if (h.restored.find(name))
            {
                entries.erase(
                    entries.begin() +
                    (findKey(entries, name.key) - entries.data()));
                const auto source = entrySource::of(dictionary, name);
                if (source && source->at.file->isEditable)
                {
                    eraseStatement(source->at.file->text, source->at);
                }
            }
        }
        return wanted;
    }

    void restoreEntries(const caseFiles::texts& edited)
    {
        std::vector<std::pair<const caseDictionary*, std::optional<history>>>
            all;
        for (const caseDictionary& dictionary : case_.dictionaries)
        {
            const bool hasEdits = isEdited(dictionary);
            result_.record.wasEdited |= hasEdits && !dictionary.isControlDict();
            all.emplace_back(
                &dictionary,
                hasEdits ? historyOf(dictionary, edited) : std::nullopt);
            if (hasEdits && !all.back().second && namesOurScheme(dictionary))
            {
                result_.loss =
                    dictionary.name +
                    " still names our schemes, and OpenFOAM cannot "
                    "read it to tell which are yours. Mend it first.";
            }
        }

        std::vector<goal> goals;
        for (const auto& [dictionary, h] : all)
        {
            if (h)
            {
                noteUsersEntries(*dictionary, *h);
                goals.push_back({dictionary, wantedAfter(*dictionary, *h)});
            }
            else if (const auto now = dictionary->readIfPossible())
            {
                goals.push_back({dictionary, *now});
            }
        }
        reachGoals(goals);
        for (const goal& g : goals)
        {
            for (const auto& [name, reason] : g.blocked)
            {
                result_.loss = "Cannot set back " + name.path() + " in " +
                               g.dictionary->name + ", as " + reason;
                result_.loss += ". Its old text is in " + recordName + ".";
            }
        }
    }

    std::size_t nReadable() const
    {
        return std::count_if(
            case_.dictionaries.begin(), case_.dictionaries.end(),
            [](const caseDictionary& d)
            { return d.readIfPossible().has_value(); });
    }

    void findUnrecordedConversion()
    {
        const auto isRobust = [](const std::string& word)
        { return word == "robustTaylorGauss"; };
        for (const caseDictionary& dictionary : case_.dictionaries)
        {
            for (const placedStatement& s : dictionary.statements())
            {
                if (!dictionary.isControlDict() &&
                    !records_.count(&dictionary.file) &&
                    !withBlocks_.count(&dictionary.file) &&
                    !records_.count(s.file) && !withBlocks_.count(s.file) &&
                    s.file->isEditable && hasWord(s, isRobust))
                {
                    result_.loss = s.file->name +
                                   " has robustTaylorGauss, and " + recordName +
                                   " does not say what it had before.\nRestore "
                                   "that record, "
                                   "or write the stock schemes back by hand.";
                }
            }
        }
    }

public:
    undoer(foamCase& theCase, takenBack& result)
        : case_(theCase),
          result_(result)
    {
    }

    void run()
    {
        removeBlocks();
        matchRecords();
        findUnrecordedConversion();
        if (records_.empty())
        {
            return;
        }

        const caseFiles::texts edited = case_.files.snapshot();
        const std::size_t nReadableBefore = nReadable();
        restoreTexts(true);

        // An old text may use a macro that the user has removed since.
        if (nReadable() < nReadableBefore)
        {
            case_.files.restore(edited);
            restoreTexts(false);
        }
        restoreEntries(edited);
    }
};

} // namespace

takenBack takeBackConversion(foamCase& theCase)
{
    takenBack result;
    result.record = recordIn(theCase.files.openOrCreate(recordName).found);
    undoer(theCase, result).run();
    return result;
}

bool namesOurScheme(const caseDictionary& dictionary)
{
    const std::vector<placedStatement> all = dictionary.statements();
    return !dictionary.isControlDict() &&
           std::any_of(
               all.begin(), all.end(), [](const placedStatement& s)
               { return hasWord(s, isOurScheme); });
}

} // namespace Foam::taylorGauss::convert
