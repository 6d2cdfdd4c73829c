// SPDX-License-Identifier: GPL-3.0-or-later
//
// The function object that shows how wrong each gradient scheme is on a mesh.
// Its entries are described in docs/comparing.md.
//
// Usage: postProcess -func compareGradSchemes

#include "Time.H"
#include "addToRunTimeSelectionTable.H"
#include "comparisonReport.H"
#include "fvMeshFunctionObject.H"
#include "testField.H"
#include "writeFile.H"

namespace Foam::taylorGauss
{

class compareGradSchemes : public functionObjects::fvMeshFunctionObject,
                           public functionObjects::writeFile
{
    comparisonSettings settings_;

public:
    TypeName("compareGradSchemes");

    compareGradSchemes(
        const word& name, const Time& runTime, const dictionary& dict)
        : fvMeshFunctionObject(name, runTime, dict),
          writeFile(mesh_, name.substr(0, name.find('(')))
    {
        compareGradSchemes::read(dict);
    }

    bool read(const dictionary& dict) override
    {
        settings_ = comparisonSettings(dict, mesh_);

        // A solver should meet a mistake now, not when it first writes
        if (!postProcess)
        {
            for (const string& field : settings_.testFields)
            {
                builtInField(mesh_, field);
            }
            for (const formula& given : settings_.formulas)
            {
                formulaField(mesh_, given);
            }
        }
        return fvMeshFunctionObject::read(dict);
    }

    bool execute() override { return true; }

    bool write() override
    {
        const std::vector<fieldResults> results = compare(mesh_, settings_);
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

            if (const label linear = settings_.testFields.find("linear");
                linear >= 0)
            {
                printVerdict(results[linear], caseSchemes);
            }
            Info << endl;
        }
        return true;
    }
};

defineTypeNameAndDebug(compareGradSchemes, 0);
addToRunTimeSelectionTable(functionObject, compareGradSchemes, dictionary);

} // namespace Foam::taylorGauss
