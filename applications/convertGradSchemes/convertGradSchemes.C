// SPDX-License-Identifier: GPL-3.0-or-later
//
// Switches a case to this library's schemes, in all its regions.
//
// Usage: convertGradSchemes [-accurate | -undo] [-dry-run] [-case DIR]

#include "commandLine.H"
#include "conversion.H"

#include <algorithm>
#include <iostream>
#include <stdexcept>

using namespace Foam;
using namespace Foam::taylorGauss;
using namespace Foam::taylorGauss::convert;

namespace
{

void run(const argList& args)
{
    if (hasOption(args, "accurate") && hasOption(args, "undo"))
    {
        throw std::runtime_error(
            "Give -accurate or -undo, not both: -undo removes either kind of "
            "conversion.");
    }

    std::vector<caseFile> files = readCaseFiles(args.path());
    const std::string report =
        hasOption(args, "undo")
            ? planUndo(files)
            : planConversion(files, hasOption(args, "accurate"));
    checkWritable(files);

    const char* outcome = "Nothing to change.";
    if (std::any_of(
            files.begin(), files.end(),
            [](const caseFile& file) { return file.changes(); }))
    {
        outcome = "Dry run: no file was written.";
        if (!hasOption(args, "dry-run"))
        {
            writeAllOrNone(files);
            outcome = hasOption(args, "undo")
                          ? "Undone."
                          : "Converted. To go back: convertGradSchemes -undo";
        }
    }
    std::cout << report << '\n' << outcome << '\n';
}

} // namespace

int main(int argc, char* argv[])
{
    argList::addNote(
        "Switch a case to the taylorGauss schemes, by adding a marked block to "
        "its controlDict and to the fvSchemes of each region.");
    omitBanner();
    argList::noParallel();
    argList::addBoolOption(
        "accurate",
        "Also set the face schemes and the conservative pressure gradient");
    argList::addBoolOption("dry-run", "Print the changes, and write nothing");
    argList::addBoolOption("undo", "Remove what a conversion added");
    const argList args(argc, argv);

    try
    {
        run(args);
    }
    catch (const std::runtime_error& failure)
    {
        std::cerr << "convertGradSchemes: " << failure.what()
                  << "\nThe case is unchanged.\n";
        return 1;
    }
    return 0;
}
