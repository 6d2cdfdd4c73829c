// SPDX-License-Identifier: GPL-3.0-or-later
//
// The function object that shows how wrong each gradient scheme is on a mesh.
// Its entries are described in docs/comparing.md.
//
// Usage: postProcess -func compareGradSchemes

#include "Time.H"
#include "addToRunTimeSelectionTable.H"
#include "comparisonReport.H"
#include "guardedFunctionObject.H"
#include "testField.H"
#include "writeFile.H"

namespace Foam::taylorGauss
{

class compareGradSchemes : public guardedFunctionObject,
                           public functionObjects::writeFile
{
    comparisonSettings settings_;

    void readSettings(const dictionary& dict) override
    {
        comparisonSettings settings(dict, mesh_);

        // A solver should meet a mistake now, not when it first writes
        if (!postProcess)
        {
            for (const string& field : settings.testFields)
            {
                builtInField(mesh_, field);
            }
            for (const formula& given : settings.formulas)
            {
                formulaField(mesh_, given);
            }
        }
        settings_ = std::move(settings);
    }

    void work(problemList& problems) override
    {
        const std::vector<fieldResults> results =
            compare(mesh_, settings_, problems);
        if (results.empty())
        {
            return;
        }
        const fileName path = baseTimeDir() / "errors.csv";
        if (UPstream::master())
        {
            writeCsv(path, results);
        }

        if (log)
        {
            const DynamicList<string> caseSchemes = schemesOfCase(mesh_);
            for (const fieldResults& field : results)
            {
                printTable(field, caseSchemes);
            }
            Info << nl << "Written to " << time_.relativePath(path).c_str()
                 << nl;

            for (const fieldResults& field : results)
            {
                if (field.field == "linear" &&
                    settings_.testFields.found("linear"))
                {
                    printVerdict(field, caseSchemes);
                }
            }
            Info << endl;
        }
    }

public:
    TypeName("compareGradSchemes");

    compareGradSchemes(
        const word& name, const Time& runTime, const dictionary& dict)
        : guardedFunctionObject(name, runTime, dict),
          writeFile(mesh_, name.substr(0, name.find('(')))
    {
        start(dict);
    }

    using guardedFunctionObject::read;
};

defineTypeNameAndDebug(compareGradSchemes, 0);
addToRunTimeSelectionTable(functionObject, compareGradSchemes, dictionary);

} // namespace Foam::taylorGauss
