// SPDX-License-Identifier: GPL-3.0-or-later
//
// Tries the schemes on a case on disk, for the tests in tests/cases. Each
// result is a line "probe,scheme,figure", or "probe,scheme,skipped".

#include "IFstream.H"
#include "OFstream.H"
#include "commandLine.H"
#include "labelIOList.H"
#include "meshGeometry.H"
#include "rowValues.H"
#include "testFields.H"
#include "testMeshes.H"

#include <optional>

using namespace Foam;
using namespace Foam::taylorGauss;
using namespace Foam::taylorGauss::test;

namespace
{

void writeRandomMesh(const Time& runTime, const word& kind, const unsigned seed)
{
    const std::map<word, box> kinds{
        {"tetrahedra", box(3, 3, 3).with(cellShapes::tetrahedra)},
        {"periodic", box(5, 4, 4).periodic(0).periodic(1).side(4, "symmetry")},
        {"quarterTurn", box(4, 4, 4).quarterTurn().side(5, "symmetryPlane")},
        {"wedge", box(7, 6, 1)
                      .wedge()
                      .with(cellShapes::prisms)
                      .side(0, "symmetryPlane")}};

    box chosen = kinds.at(kind);
    chosen.seed = seed;
    testMesh mesh;
    mesh.time.reset(new Time(
        Time::controlDictName, runTime.rootPath(), runTime.caseName()));
    chosen.build(mesh);
    mesh->write();
}

const string pointLimited("pointLimited robustTaylorGauss 1");

List<string> withLimiters()
{
    List<string> schemes(defaultSchemes());
    schemes.append(
        List<string>{
            pointLimited, "pointLimited<cubic> 1.5 Gauss linear 0.8",
            "fastLimited robustTaylorGauss 1", "pressureTaylorGauss"});
    return schemes;
}

bool hasFarFoot(const fvMesh& mesh)
{
    const auto& faces = meshGeometry::of(mesh).slots;
    return std::any_of(
        faces.begin(), faces.end(),
        [](const boundarySlot& face) { return face.hasFarFoot; });
}

//- robustTaylorGauss gives up gradient conditions where a foot is far. Those
//  cells are left out. A Gauss sum passes their error on to their neighbours,
//  so on such a mesh that is tried with fixed values only.
template<class Type>
std::optional<scalar> worstWithFixedGradients(
    const fvMesh& mesh, const knownField<Type>& known, const string& scheme)
{
    const auto field = known.on(mesh, "fixedGradient");
    scalarField errors = known.errors(scheme, field());
    const bool isSum = scheme == "conservativeTaylorGauss";
    if (isSum && onAnyRank(hasFarFoot(mesh)))
    {
        return {};
    }
    if (scheme.find("robust") != string::npos)
    {
        const List<cellRule> rules =
            gradOperator<Type>("robustTaylorGauss", field()).rules();
        forAll(rules, celli)
        {
            errors[celli] *= rules[celli] != cellRule::centredFace;
        }
    }
    return gMax(errors);
}

//- The worst error in a linear field, over two kinds of boundary
template<class Type>
void reportLinear(const fvMesh& mesh, const knownField<Type>& known)
{
    List<string> schemes(defaultSchemes());
    schemes.append(pointLimited);
    for (const string& scheme : schemes)
    {
        const scalar fixedValue =
            gMax(known.errors(scheme, mesh, "fixedValue"));
        const auto fixedGradient = worstWithFixedGradients(mesh, known, scheme);
        Info << "probe," << scheme.c_str() << ',' << fixedValue << nl
             << "probe," << scheme.c_str() << " with fixed gradients,";
        (fixedGradient ? Info << *fixedGradient : Info << "skipped") << nl;
    }

    const auto field = wavyVector().on(mesh);
    const tensorField stock(
        gradient("cellLimited robustTaylorGauss 1", field())());
    const scalar difference =
        gMax(scalarField(
            mag(gradient("fastLimited robustTaylorGauss 1", field())()
                    .primitiveField() -
                stock))) /
        gMax(scalarField(mag(stock)));
    Info << "probe,fastLimited less cellLimited," << difference << nl;
}

void reportLinear(const fvMesh& mesh, const word& field)
{
    if (field == "position")
    {
        const vector isSolved = (vector(mesh.solutionD()) + vector::one) / 2;
        const bool isWedge = mesh.nSolutionD() != mesh.nGeometricD();
        const vector d = isWedge ? vector::one : isSolved;
        const tensor jacobian(d.x(), 0, 0, 0, d.y(), 0, 0, 0, d.z());
        reportLinear(mesh, linearField(jacobian));
    }
    else
    {
        reportLinear(mesh, linearField(partial(tensor::I, field[0] - 'x')));
    }
}

//- The errors in a linear field that has nonsense on the patches whose names
//  start so
void reportSpoilt(const fvMesh& mesh, const word& patch)
{
    const auto known =
        linearField(vector(0.6, -1.1, mesh.nSolutionD() == 3 ? 0.8 : 0));
    auto field = known.on(mesh);
    forAll(mesh.boundary(), patchi)
    {
        if (mesh.boundary()[patchi].name().find(patch) == 0)
        {
            field.ref().boundaryFieldRef()[patchi] == 1000;
        }
    }
    for (const string& scheme : defaultSchemes())
    {
        const scalar error = gMax(known.errors(scheme, field()));
        Info << "probe," << scheme.c_str() << ',' << error << nl;
    }
}

//- For a field on disk, whose value is x: the errors of the schemes and the
//  rows
void reportStored(const fvMesh& mesh, const word& name, const word& velocity)
{
    const volScalarField field(
        IOobject(name, timeNameOf(mesh.time()), mesh, IOobject::MUST_READ),
        mesh);

    // Its conditions change the areas of a baffle, after the coefficients are
    // made
    if (velocity.size())
    {
        gradient("taylorGauss", field);
        volVectorField(
            IOobject(
                velocity, timeNameOf(mesh.time()), mesh, IOobject::MUST_READ),
            mesh)
            .correctBoundaryConditions();
    }

    for (const string& scheme : defaultSchemes())
    {
        const scalar error =
            gMax(linearField(vector(1, 0, 0)).errors(scheme, field));
        Info << "probe," << scheme.c_str() << ',' << error << nl;
    }
    for (const char* scheme : {"taylorGauss", "quadraticLeastSquares"})
    {
        const scalar misfit = rowsMisfit(scheme, field);
        Info << "probe,rows of " << scheme << ',' << misfit << nl;
    }
}

//- In serial, save a smooth field's gradients. In parallel, compare with them.
void compareWithSerial(const fvMesh& mesh)
{
    auto field = wavyVector().on(mesh, "mixed");
    setFractions(
        field.ref(),
        [](const point& x) { return sqr(std::sin(7 * cmptSum(x))); });
    const List<string> schemes = withLimiters();
    const fileName file = mesh.time().globalPath() / "serialGradients";

    if (!UPstream::parRun())
    {
        OFstream saved(file, IOstream::BINARY);
        for (const string& scheme : schemes)
        {
            saved << gradient(scheme, field())().primitiveField();
        }
        return;
    }

    const labelIOList serialCell(IOobject(
        "cellProcAddressing", mesh.facesInstance(), polyMesh::meshSubDir, mesh,
        IOobject::MUST_READ));
    IFstream saved(file, IOstream::BINARY);
    for (const string& scheme : schemes)
    {
        const tensorField serial(saved);
        const scalar difference = gMax(scalarField(
            mag(gradient(scheme, field())().primitiveField() -
                tensorField(serial, serialCell))));
        Info << "probe," << scheme.c_str() << ','
             << difference / max(mag(serial)) << nl;
    }

    const scalar misfit = rowsMisfit("quadraticLeastSquares", field()) /
                          max(mag(gradient("taylorGauss", field())())).value();
    Info << "probe,rows," << misfit << nl;
}

} // namespace

int main(int argc, char* argv[])
{
    argList::addOption("mesh", "kind", "Write a random mesh");
    argList::addOption("seed", "number", "Its seed");
    argList::addOption(
        "linear", "position|x|y", "Report errors for this field");
    argList::addOption("stored", "name", "Report errors for a field on disk");
    argList::addOption(
        "spoil", "patch", "Report errors with wrong values there");
    argList::addOption("update", "name", "Evaluate this velocity meanwhile");
    argList::addOption("region", "name", "The mesh region");
    const argList args(argc, argv);
    if (!args.checkRootCase())
    {
        return 1;
    }
    const Time runTime(Time::controlDictName, args);
    const auto option = [&](const word& name, const word& otherwise = "")
    { return hasOption(args, name) ? word(args.options()[name]) : otherwise; };

    if (hasOption(args, "mesh"))
    {
        writeRandomMesh(runTime, option("mesh"), std::stoi(option("seed")));
        return 0;
    }

    const fvMesh mesh(IOobject(
        option("region", polyMesh::defaultRegion), timeNameOf(runTime), runTime,
        IOobject::MUST_READ));
    if (hasOption(args, "linear"))
    {
        reportLinear(mesh, option("linear"));
    }
    else if (hasOption(args, "spoil"))
    {
        reportSpoilt(mesh, option("spoil"));
    }
    else if (hasOption(args, "stored"))
    {
        reportStored(mesh, option("stored"), option("update"));
    }
    else
    {
        compareWithSerial(mesh);
    }
    Info << endl;
    return 0;
}
