// SPDX-License-Identifier: GPL-3.0-or-later
//
// Switches a case to this library's schemes, in all its regions.
//
// Usage: convertGradSchemes [-accurate | -undo] [-dry-run] [-case DIR]

#include "commandLine.H"
#include "conversion.H"
#include "dictionaryReader.H"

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

    prepareParser();
    foamCase theCase(args.path());
    const auto [report, files] =
        hasOption(args, "undo")
            ? planUndo(theCase)
            : planConversion(theCase, hasOption(args, "accurate"));
    checkWritable(files);

    // Even a run that changes nothing clears away the drafts of a killed one.
    if (!hasOption(args, "dry-run"))
    {
        writeAllOrNone(files);
    }
    std::cout << report << '\n'
              << (!anyChanges(files)           ? "Nothing to change."
                  : hasOption(args, "dry-run") ? "Dry run: no file was written."
                  : hasOption(args, "undo")
                      ? "Undone."
                      : "Converted. To go back: convertGradSchemes -undo")
              << '\n';
}

} // namespace

int main(int argc, char* argv[])
{
    argList::addNote(
        "Switch a case to the taylorGauss schemes, by editing the entries of "
        "its controlDict and of the fvSchemes of each region.");
    omitBanner();
    argList::noParallel();
    argList::addBoolOption(
        "accurate",
        "Also set the face schemes, for a solution of second order");
    argList::addBoolOption("dry-run", "Print the changes, and write nothing");
    argList::addBoolOption(
        "undo", "Take a conversion back, and keep later edits");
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
