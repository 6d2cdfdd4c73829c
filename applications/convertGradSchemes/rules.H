// SPDX-License-Identifier: GPL-3.0-or-later
//
// What each entry of fvSchemes becomes. The rules know nothing of files.

#pragma once

#include "entries.H"
#include "regionFacts.H"

#include <functional>

namespace Foam::taylorGauss::convert
{

//- An entry that a rule has left alone, and why
struct keptEntry
{
    std::string sectionName;
    textEntry entry;
    std::string reason;
};

//- How far a conversion goes. -undo keeps the library for the user's own
//  entries.
enum class depth : char
{
    library,
    plain,
    accurate
};

//- A dictionary on its way through the rules, with what the report will say
struct plan
{
    settings wanted;

    //- The entries that must stay as they are, each with the reason
    std::map<entryName, std::string> blocked;

    std::vector<keptEntry> kept;
    std::vector<std::string> notes;
};

//- Returns the reason why it has left the value alone, or nothing
using valueRule = std::function<std::string(tokens& value)>;

inline const std::string alreadyOurs = "it is ours already";

//- Applies a rule to chosen entries of one section
class sectionRule
{
    std::string name_;
    valueRule rule_;
    plan& plan_;

    //- Returns the reason why the entry stays as it is, or nothing
    std::string apply(textEntry& e) const;

public:
    sectionRule(std::string sectionName, valueRule rule, plan& schemes)
        : name_(std::move(sectionName)),
          rule_(std::move(rule)),
          plan_(schemes)
    {
    }

    void applyIf(const std::function<bool(const std::string& key)>& test) const;

    void applyToAll() const
    {
        applyIf([](const std::string&) { return true; });
    }

    //- Give a key an entry of its own, if the one that it inherits should
    //  change. For a pattern, the term is one that it matches.
    void add(const std::string& key, const std::string& term) const;

    //- Change a term's own entry, or add one
    void applyTo(const std::string& term) const;
};

//- All the rules, in their order
void convertSchemes(plan& schemes, const regionFacts& facts, depth mode);

//- Whether a word of fvSchemes needs the library
bool isOurScheme(const std::string& word);

// controlRules.C

//- It throws std::runtime_error, with this path, if it cannot load the library.
void addLibrary(plan& control, const std::string& path);

void convertFunctionObjects(plan& control);

bool isOurLibrary(const std::string& token);

tokens withLibrary(tokens list, const std::string& library);

tokens withoutOurLibrary(tokens list);

// gradientRules.C

//- fastLimited is written like cellLimited, and gives the same result.
std::string fastestForm(const std::string& token);

//- Put robustTaylorGauss in place of each stock scheme in gradSchemes, and a
//  limiter of ours in place of a cellLimited round it
void convertGradients(plan& schemes, const regionFacts& facts, bool accurate);

//- Whether a term's gradient has a limiter, or can be given one
bool canLimitGradient(const plan& schemes, const std::string& term);

//- Put pointLimited round a term's gradient, if that is plain robustTaylorGauss
void limitGradient(plan& schemes, const std::string& term);

//- Give the pressure a gradient that makes no energy, or the density's
void convertPressureGradients(plan& schemes, bool accurate);

// diffusionRules.C

//- It returns whether it has written taylorDamped.
bool convertCorrections(plan& schemes);

//- Bound the weights with which the pressure equation interpolates 1/A
void protectPressureFromSlivers(plan& schemes);

void convertBuoyancy(plan& schemes, const regionFacts& facts);

// convectionRules.C

//- Whether a key is that of a field which the flow carries
bool isConvection(const std::string& key);

bool isMultivariate(const textEntry& e);

void convertConvection(plan& schemes, const regionFacts& facts);

//- Limit the gradients that convect k, epsilon and omega, or advise that
void limitTurbulenceGradients(plan& schemes);

// wallRules.C

void convertWallDistance(plan& schemes, const regionFacts& facts);

// advice.C

//- Add the notes on what the rules have left
void advise(plan& schemes, bool accurate);

// fluxRules.C

//- Convert the pressure equation's flux and the old velocity, or neither
void convertFluxes(plan& schemes, const std::string& solver);

} // namespace Foam::taylorGauss::convert
