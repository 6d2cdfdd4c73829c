// SPDX-License-Identifier: GPL-3.0-or-later
//
// OpenFOAM would read an included file from the disk. So that it can judge an
// edit before that is written, it is given one text with the includes filled
// in.

#include "caseDictionary.H"

#include "dictionaryReader.H"

#include <stdexcept>
#include <unordered_map>

namespace Foam::taylorGauss::convert
{

namespace
{

//- A file may include itself in a branch that is not taken.
constexpr int deepestInclude = 12;

//- The same few texts are looked at again for every edit that is tried.
const std::vector<statement>& rememberedStatements(const std::string& text)
{
    static std::unordered_map<std::string, std::vector<statement>> known;
    const auto found = known.find(text);
    return found == known.end() ? known[text] = statementsOf(text)
                                : found->second;
}

class includeFiller
{
    caseFiles& files_;

    //- Put in the macros that the statements so far have defined
    std::string withMacros(std::string name) const
    {
        for (auto s = statements.rbegin();
             s != statements.rend() && contains(name, "$"); ++s)
        {
            for (const std::string& macro :
                 {"${" + s->key.text + "}", "$" + s->key.text})
            {
                const std::size_t place = name.find(macro);
                if (place != npos && s->isEntry() && s->value.size() == 1 &&
                    !s->isConditional &&
                    (macro.back() == '}' ||
                     name.find_first_of("./-\"", place) ==
                         place + macro.size()))
                {
                    name.replace(
                        place, macro.size(), unquoted(s->value[0].text));
                }
            }
        }
        return name;
    }

    //- The text that stands for an #include in a file of this folder
    std::string
    filled(const placedStatement& s, const std::string& folder, const int depth)
    {
        const std::string& name = s.value[0].text;
        const bool isInEtc = endsWith(s.key.text, "Etc");
        std::string path = includedPath(unquoted(withMacros(name)), isInEtc);
        if (path.empty())
        {
            return s.key.text + " " + name;
        }

        path.insert(0, path[0] == '/' ? "" : folder);
        if (!isRegularFile(path) || depth == deepestInclude)
        {
            return s.key.text + " \"" + path + '"';
        }

        // A variable in the file's own name chooses among files, as #if does.
        placedStatement outer = s;
        outer.isConditional |= contains(name.substr(name.rfind('/') + 1), "$");
        return fill(path, outer, depth + 1);
    }

public:
    std::vector<placedStatement> statements;

    explicit includeFiller(caseFiles& files) : files_(files) {}

    std::string
    fill(const std::string& path, const statement& outer, const int depth)
    {
        caseFile& file = files_.open(path);
        const std::vector<statement>& own = rememberedStatements(file.text);
        const std::string folder = path.substr(0, path.rfind('/') + 1);

        std::string whole;
        std::size_t copied = own.empty() ? 0 : own[0].key.begin;
        std::size_t end = copied;
        for (const statement& s : own)
        {
            end = std::max(end, s.end);
            if (s.key.begin < copied)
            {
                continue;
            }

            placedStatement placed{s, &file};
            placed.scope = pathOf(outer.scope, s.scope);
            placed.isConditional |= outer.isConditional;
            statements.push_back(placed);

            const bool isInclude =
                s.kind == statement::kinds::directive && s.value.size() == 1 &&
                isOneOf(
                    s.key.text, {"#include", "#sinclude", "#includeIfPresent",
                                 "#includeEtc", "#sincludeEtc"});
            if (isInclude || (depth > 0 && s.path() == "FoamFile"))
            {
                whole += file.text.substr(copied, s.key.begin - copied);
                whole += isInclude ? filled(placed, folder, depth) + "\n" : "";
                copied = s.end;
            }
        }
        return whole + file.text.substr(copied, end - copied);
    }
};

} // namespace

std::vector<placedStatement> caseDictionary::statements() const
{
    includeFiller filler(files);
    filler.fill(files.pathOf(name), {}, 0);
    return filler.statements;
}

std::set<caseFile*> caseDictionary::sources() const
{
    std::set<caseFile*> all{&file};
    for (const placedStatement& s : statements())
    {
        all.insert(s.file);
    }
    return all;
}

settings caseDictionary::read() const
{
    const std::string path = files.pathOf(name);
    const std::string text = includeFiller(files).fill(path, {}, 0) + '\n';
    if (text != lastText_)
    {
        lastRead_ = (isControlDict() ? readControl : readSchemes)(path, text);
        lastText_ = text;
    }
    return lastRead_;
}

std::optional<settings> caseDictionary::readIfPossible() const
{
    try
    {
        return read();
    }
    catch (const std::runtime_error&)
    {
        return {};
    }
}

settings caseDictionary::readFromDisk() const
{
    const std::string path = files.pathOf(name);
    settings found =
        (isControlDict() ? readControl : readSchemes)(path, file.found);
    const std::optional<settings> filledIn = readIfPossible();
    if (!filledIn || !differences(found, *filledIn).empty())
    {
        throw std::runtime_error(
            "Cannot tell which files " + path +
            " includes. Give each #include a plain name.");
    }
    return found;
}

} // namespace Foam::taylorGauss::convert
