// SPDX-License-Identifier: GPL-3.0-or-later
//
// The function object that writes gradients with a scheme of its own, so that
// fvSchemes need not change. Its entries are described in
// docs/postprocessing.md.
//
// Usage: postProcess -func 'writeGradients(fields=(p U), derived=(Q))'

#include "Time.H"
#include "addToRunTimeSelectionTable.H"
#include "caseFields.H"
#include "derivedFields.H"
#include "functionEntries.H"
#include "functionObjectPlatform.H"
#include "guardedFunctionObject.H"
#include "outputs.H"
#include "schemeTrial.H"

namespace Foam::taylorGauss
{

struct gradientSettings
{
    DynamicList<string> fields;
    std::vector<const derivedField*> derived;
    word velocity;
    string scheme;
};

class writeGradients : public guardedFunctionObject
{
    gradientSettings settings_;
    const outputNames names_;

    void readSettings(const dictionary& dict) override
    {
        warnOfUnknownKeys(
            dict, typeName, {"fields", "derived", "U", "scheme"}, true);

        gradientSettings settings{
            readFieldNames(dict),
            {},
            dict.lookupOrDefault<word>("U", "U"),
            readScheme(dict, "scheme")};
        for (const string& name : readNames(dict, "derived", {}))
        {
            settings.derived.push_back(&derivedFieldNamed(name));
        }
        if (settings.fields.empty() && settings.derived.empty())
        {
            refuse(
                "There is nothing to write. Give 'fields' or 'derived', as in "
                "writeGradients(fields=(p U), derived=(vorticity Q)).");
        }
        checkSpelling(mesh_, settings.scheme);
        settings_ = std::move(settings);
    }

    bool isListed(const string& name) const
    {
        return contains(settings_.fields, name);
    }

    bool needsDerived(const string& name) const
    {
        return name == settings_.velocity && !settings_.derived.empty();
    }

    //- Give a function the name to write under, and log it if that succeeds
    template<class Writer>
    void writeAs(const word& wanted, problemList& problems, Writer write) const
    {
        problems.attempt(
            [&]
            {
                const word scoped = prefixed(*this, wanted);
                const word name = names_.ofField(scoped, wanted);
                write(name);
                Log << "    wrote " << name;
                if (name != scoped)
                {
                    Log << ", as another output is named " << scoped;
                }
                Log << endl;
            });
    }

    //- The result leaves the registry, where the solver could take it for a
    //  gradient that it has cached
    template<class Type>
    void writeResult(
        volField<Type>& result, const word& wanted, problemList& problems) const
    {
        result.checkOut();
        result.instance() = timeNameOf(time_);
        writeAs(
            wanted, problems,
            [&](const word& name)
            {
                result.IOobject::rename(name);
                writeIfFinite(result);
            });
    }

    template<class Type>
    void writeGradient(const volField<Type>& field, problemList& problems) const
    {
        const word name("grad(" + field.name() + ')');
        auto gradient =
            gradientOrRefusal("scheme", settings_.scheme, field, name);
        if (isListed(field.name()))
        {
            writeResult(gradient.ref(), name, problems);
        }
        if constexpr (std::is_same_v<Type, vector>)
        {
            if (needsDerived(field.name()))
            {
                for (const derivedField* derived : settings_.derived)
                {
                    writeAs(
                        derived->fieldName(field.name()), problems,
                        [&](const word& output)
                        { derived->write(gradient(), output); });
                }
            }
        }
    }

    template<class Type>
    void writePartials(const volField<Type>& field, problemList& problems) const
    {
        // Component by component, a reflection or a rotation would be lost
        const entryParts parts = splitEntry(settings_.scheme, mesh_);
        if (!parts.before.empty())
        {
            refuse(
                "The scheme '" + settings_.scheme +
                "' cannot differentiate the tensor '" + field.name() +
                "'. Use one of this library's, with no limiter and no Gauss "
                "sum, such as quadraticLeastSquares.");
        }

        auto partials = gradOperator<Type>(parts.member, field).partials();
        for (tmp<volField<Type>>& part : partials)
        {
            writeResult(part.ref(), word(part().name()), problems);
        }
    }

    template<class Type>
    void writeAllOf(const volField<Type>& field, problemList& problems) const
    {
        if (isListed(field.name()) || std::is_same_v<Type, vector>)
        {
            if constexpr (isWhole<Type>)
            {
                writeGradient(field, problems);
            }
            else
            {
                writePartials(field, problems);
            }
        }
        if (needsDerived(field.name()) && !std::is_same_v<Type, vector>)
        {
            refuse(
                "'derived' needs a velocity, but '" + field.name() + "' is a " +
                field.type() + ". Name one in the entry 'U'.");
        }
    }

    void work(problemList& problems) override
    {
        const singleUseScope keepsNoWideRows;
        Log << type() << " with " << settings_.scheme.c_str() << ':' << endl;

        DynamicList<string> inputs(settings_.fields);
        if (!settings_.derived.empty() && !isListed(settings_.velocity))
        {
            inputs.append(settings_.velocity);
        }
        for (const string& name : inputs)
        {
            problems.attempt(
                [&]
                {
                    if (const auto found = findCaseField(mesh_, name))
                    {
                        std::visit(
                            [&](const auto& field)
                            { writeAllOf(field(), problems); }, *found);
                    }
                });
        }
        Log << endl;
    }

public:
    TypeName("writeGradients");

    writeGradients(
        const word& name, const Time& runTime, const dictionary& dict)
        : guardedFunctionObject(name, runTime, dict),
          names_(mesh_)
    {
        start(dict);
    }
};

defineTypeNameAndDebug(writeGradients, 0);
addToRunTimeSelectionTable(functionObject, writeGradients, dictionary);

} // namespace Foam::taylorGauss
