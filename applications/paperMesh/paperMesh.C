// SPDX-License-Identifier: GPL-3.0-or-later
//
// Writes one of the paper's meshes to constant/polyMesh.
//
// Usage: paperMesh <family> <level> [-triangles]

#include "Time.H"
#include "commandLine.H"
#include "paperFamilies.H"

using namespace Foam;
using namespace Foam::taylorGauss;

int main(int argc, char* argv[])
{
    std::string note(
        "Write a mesh of the Taylor-Gauss paper. The families, with their "
        "levels:");
    for (const paperFamily& family : paperFamily::all())
    {
        note += "\n    " + std::string(family.name) + " 0 to " +
                std::to_string(family.maxLevel);
    }
    argList::addNote(note);
    argList::noParallel();
    omitFunctionObjects();
    addArgument("family", "The kind of mesh");
    addArgument("level", "Each level doubles the cells along a side");
    argList::addBoolOption(
        "triangles",
        "Cut each cell along a random diagonal, or a cube's into tetrahedra");
    const argList args(argc, argv);

    const paperFamily& family = paperFamily::named(args[1].c_str());
    label level = -1;
    if (!read(args[2].c_str(), level) || level < 0 || level > family.maxLevel)
    {
        FatalErrorInFunction << "There is no level '" << args[2].c_str()
                             << "' of " << family.name << ". Accepted: 0 to "
                             << family.maxLevel << "." << exit(FatalError);
    }

    const Time runTime(Time::controlDictName, args);
    const autoPtr<polyMesh> mesh = family.build<polyMesh>(
        IOobject(polyMesh::defaultRegion, runTime.constant(), runTime), level,
        hasOption(args, "triangles"));

    // The thinnest cells need every digit
    IOstream::defaultPrecision(std::numeric_limits<scalar>::max_digits10);
    mesh->removeFiles();
    if (!mesh->write())
    {
        FatalErrorInFunction << "Cannot write the mesh." << exit(FatalError);
    }

    Info << "Wrote " << family.name << " level " << level << ": "
         << mesh->nCells() << " cells" << nl << nl << "End" << endl;
    return 0;
}
