// SPDX-License-Identifier: GPL-3.0-or-later
//
// The function object that shows how wrong each gradient scheme is on a mesh.
// Its entries are described in docs/comparing.md.
//
// Usage: postProcess -func compareGradSchemes

#include "Time.H"
#include "addToRunTimeSelectionTable.H"
#include "advice.H"
#include "comparisonReport.H"
#include "guardedFunctionObject.H"
#include "testField.H"

namespace Foam::taylorGauss
{

class compareGradSchemes : public guardedFunctionObject
{
    comparisonSettings settings_;
    const outputNames names_;

    //- The table's path from the top of the case. Arguments on the command line
    //  are no part of the folder's name.
    fileName csvPath() const
    {
        const word region =
            mesh_.name() == polyMesh::defaultRegion ? word() : mesh_.name();
        return fileName("postProcessing") / region /
               names_.ofFolder(name().substr(0, name().find('('))) /
               timeNameOf(time_) / "errors.csv";
    }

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
            compare(mesh_, settings_, names_, problems);
        if (results.empty())
        {
            return;
        }

        const std::vector<schemeFacts> caseSchemes = schemesOfCase(mesh_);
        if (log)
        {
            for (const fieldResults& field : results)
            {
                printTable(field, caseSchemes);
            }
            printLegend();
        }

        problems.attempt(
            [&]
            {
                const fileName path = csvPath();
                writeOrRefuse(
                    time_.globalPath() / path, csvOf(results, caseSchemes));
                Log << nl << "Written to " << path.c_str() << nl;
            });

        for (const fieldResults& field : results)
        {
            if (log && field.field == "linear" &&
                contains(settings_.testFields, "linear"))
            {
                Info << nl << adviceFor(mesh_, caseSchemes, field).c_str();
            }
        }
        Log << endl;
    }

public:
    TypeName("compareGradSchemes");

    compareGradSchemes(
        const word& name, const Time& runTime, const dictionary& dict)
        : guardedFunctionObject(name, runTime, dict),
          names_(mesh_)
    {
        start(dict);
    }
};

defineTypeNameAndDebug(compareGradSchemes, 0);
addToRunTimeSelectionTable(functionObject, compareGradSchemes, dictionary);

} // namespace Foam::taylorGauss
