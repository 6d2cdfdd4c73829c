// SPDX-License-Identifier: GPL-3.0-or-later

#include "taylorHydrostaticSnGrad.H"

#include "faceLoop.H"
#include "fieldGradient.H"
#include "fvcSnGrad.H"
#include "linear.H"
#include "setUpLog.H"
#include "uniformDimensionedFields.H"

namespace Foam::taylorGauss
{

defineTypeName(taylorHydrostaticSnGrad);

static const fv::snGradScheme<scalar>::addMeshConstructorToTable<
    taylorHydrostaticSnGrad>
    addTaylorHydrostatic;

namespace
{

//- openfoam.org registers it on the mesh, and openfoam.com on the time
vector gravityOf(const objectRegistry& mesh)
{
    using field = uniformDimensionedVectorField;
    return (mesh.foundObject<field>("g") ? mesh : mesh.time())
        .lookupObject<field>("g")
        .value();
}

//- The fields of a buoyant solver
struct buoyancyFields
{
    const volScalarField& pressure;
    const volScalarField& gh;
    const surfaceScalarField& ghf;
    const vector g;

    explicit buoyancyFields(const fvMesh& mesh)
        : pressure(mesh.lookupObject<volScalarField>("p_rgh")),
          gh(mesh.lookupObject<volScalarField>("gh")),
          ghf(mesh.lookupObject<surfaceScalarField>("ghf")),
          g(gravityOf(mesh))
    {
    }

    //- True for a face on which the solver multiplies our result by zero
    bool isAtReference(const scalar ghOfFace, const scalar deltaCoeff) const
    {
        return mag(ghOfFace) * deltaCoeff <= sqrt(SMALL) * mag(g);
    }
};

//- An unregistered field with the name and the conditions of p_rgh. It gets
//  p_rgh's schemes, which take its boundary values to sit where p_rgh's do.
class pressureStandIn : public volScalarField
{
public:
    pressureStandIn(
        const volScalarField& pressure,
        const dimensionSet& dimensions,
        const scalarField& cells)
        : volScalarField(
              unregistered(pressure.mesh(), pressure.name()),
              pressure.mesh(),
              dimensionedScalar(dimensions, Zero))
    {
        primitiveFieldRef() = cells;

        // A coupled patch keeps its plain condition, without p_rgh's jump
        for (const fvPatchScalarField& condition : pressure.boundaryField())
        {
            if (!condition.coupled())
            {
                boundaryFieldRef().set(
                    condition.patch().index(), condition.clone(*this));
            }
        }
        evaluateCoupled(*this);
    }

    tmp<surfaceScalarField> snGrad()
    {
        // If grad(p_rgh) is cached, the cache must count as older than this
        setUpToDate();
        tmp<surfaceScalarField> result = fvc::snGrad<scalar>(*this);

        // The copy of a fixed gradient still gives that of p_rgh
        for (const fvPatchScalarField& condition : boundaryField())
        {
            if (!condition.coupled())
            {
                result.ref().boundaryFieldRef()[condition.patch().index()] +=
                    condition.patch().deltaCoeffs() *
                        (condition - condition.patchInternalField()) -
                    condition.snGrad();
            }
        }
        return result;
    }
};

//- Give the stand-ins for rho, gh and their product their values where those of
// p_rgh sit
void placeLikePressure(
    const volScalarField& rho,
    const buoyancyFields& solver,
    const word& scheme,
    pressureStandIn& density,
    pressureStandIn& height,
    pressureStandIn& product)
{
    const fieldGradient<scalar> gradient(rho, scheme, "grad(p_rgh)");
    const auto ofRho = gradient.onBoundary();
    const boundaryCorrections<scalar> ofDensity(
        solver.pressure, gradient.options(),
        [&](const label celli) { return gradient[celli]; });
    const boundaryCorrections<scalar> ofHeight(
        solver.pressure, gradient.options(), [&](label) { return solver.g; });

    for (const fvPatch& patch : rho.mesh().boundary())
    {
        if (patch.coupled())
        {
            continue;
        }
        const label patchi = patch.index();
        const auto toCentres = [&](const boundaryCorrections<scalar>& of)
        {
            scalarField rises(patch.size(), Zero);
            of.ofValues(patchi, rises);
            return rises;
        };
        const scalarField& ghf = solver.ghf.boundaryField()[patchi];
        scalarField densities(
            rho.boundaryField()[patchi] +
            (toCentres(ofRho) - toCentres(ofDensity)));
        scalarField heights(ghf - toCentres(ofHeight));

        // Where no force acts on a face, p_rgh has its cell's value. Then both
        // stand-ins have their cell's too.
        const bool isFixed =
            solver.pressure.boundaryField()[patchi].fixesValue();
        forAll(patch, i)
        {
            const label celli = patch.faceCells()[i];
            if (mag(densities[i] - rho[celli]) <=
                    10 * SMALL * mag(rho[celli]) ||
                (!isFixed &&
                 solver.isAtReference(ghf[i], patch.deltaCoeffs()[i])))
            {
                densities[i] = rho[celli];
                heights[i] = solver.gh[celli];
            }
        }
        density.boundaryFieldRef()[patchi] == densities;
        height.boundaryFieldRef()[patchi] == heights;
        product.boundaryFieldRef()[patchi] == densities* heights;
    }
}

} // namespace

taylorHydrostaticSnGrad::taylorHydrostaticSnGrad(
    const fvMesh& mesh, Istream& entry)
    : fv::snGradScheme<scalar>(mesh)
{
    if (!registeredField<scalar>(mesh, "p_rgh") ||
        !registeredField<scalar>(mesh, "gh") ||
        !mesh.foundObject<surfaceScalarField>("ghf"))
    {
        failAt(
            entry, "'taylorHydrostatic' has no gravity field to read: it needs "
                   "the fields gh, ghf and p_rgh of a buoyant solver.\n    "
                   "Write 'taylorCorrected' in its place.");
    }
}

tmp<surfaceScalarField>
taylorHydrostaticSnGrad::correction(const volScalarField& rho) const
{
    if (rho.name() == "p_rgh")
    {
        FatalErrorInFunction
            << "'taylorHydrostatic' is for the density alone, but it is also "
               "the scheme of p_rgh."
            << nl
            << "    Write it for snGrad(rho) or snGrad(rhok), and not as "
               "the default."
            << nl << exit(FatalError);
    }
    logSelection(mesh(), typeName);

    const buoyancyFields solver(mesh());
    const volScalarField& gh = solver.gh;
    pressureStandIn density(solver.pressure, rho.dimensions(), rho);
    pressureStandIn height(solver.pressure, gh.dimensions(), gh);
    pressureStandIn product(
        solver.pressure, rho.dimensions() * gh.dimensions(),
        scalarField(rho.primitiveField() * gh.primitiveField()));
    placeLikePressure(rho, solver, typeName, density, height, product);

    tmp<surfaceScalarField> result = density.snGrad();
    const surfaceScalarField force(
        0.5 * (product.snGrad() + linearInterpolate(height) * result() -
               linearInterpolate(density) * height.snGrad()));

    // A cached grad(p_rgh) now holds a stand-in's gradient, so make it stale
    const_cast<volScalarField&>(solver.pressure).setUpToDate();

    for (label patchi = -1; patchi < mesh().boundary().size(); ++patchi)
    {
        visitFaces(
            mesh(), patchi,
            [&](scalar& value, const scalar forceOfFace, const scalar ghf,
                const scalar delta)
            {
                value = solver.isAtReference(ghf, delta) ? value
                                                         : forceOfFace / ghf;
            },
            result.ref(), force, solver.ghf, mesh().nonOrthDeltaCoeffs());
    }

    // OpenFOAM adds the uncorrected part
    return result - snGrad(rho, deltaCoeffs(rho));
}

} // namespace Foam::taylorGauss
