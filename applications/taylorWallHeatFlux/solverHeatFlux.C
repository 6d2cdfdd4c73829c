// SPDX-License-Identifier: GPL-3.0-or-later

#include "solverHeatFlux.H"

#ifdef OPENFOAM

#include "functionObjectPlatform.H"
#include "fvcGrad.H"
#include "linear.H"
#include "snGradScheme.H"

#include <multiphaseInterSystem.H>
#include <solidThermo.H>
#include <turbulentFluidThermoModel.H>

namespace Foam::taylorGauss
{

namespace
{

//- The flux of a Gauss Laplacian on each face, per area
template<class Diffusivity>
tmp<surfaceScalarField> fluxOf(
    ITstream& entry,
    const volField<Diffusivity>& diffusivity,
    const volScalarField& energy)
{
    const fvMesh& mesh = energy.mesh();
    const word gauss(entry);
    ITstream implied = streamOf("linear corrected");
    ITstream& schemes = entry.eof() ? implied : entry;
    const auto onFaces =
        surfaceInterpolationScheme<Diffusivity>::New(mesh, schemes)()
            .interpolate(diffusivity);
    const auto normalPart =
        fv::snGradScheme<scalar>::New(mesh, schemes)().snGrad(energy);

    if constexpr (std::is_same_v<Diffusivity, scalar>)
    {
        return onFaces * normalPart;
    }
    else
    {
        const surfaceVectorField n(mesh.Sf() / mesh.magSf());
        const surfaceVectorField flow(n & onFaces);
        const surfaceScalarField normal(flow & n);
        return normal * normalPart +
               ((flow - normal * n) &
                linearInterpolate(fvc::grad(energy.component(0))));
    }
}

//- The stock function object has alpha times the condition's snGrad(), and the
//  equation has the Laplacian of that key
template<class Diffusivity>
void subtractDifference(
    const volScalarField& alpha,
    const volField<Diffusivity>& diffusivity,
    const volScalarField& energy,
    const word& key,
    volScalarField& field)
{
    // Without a scheme, the solver cannot be solving this equation
    const fvMesh& mesh = energy.mesh();
    const dictionary& schemes = laplacianSchemesOf(mesh);
    if (!schemes.found(key) &&
        (!schemes.found("default") ||
         schemes.lookup("default").peek().isWord("none")))
    {
        return;
    }

    const auto flux = fluxOf(mesh.laplacianScheme(key), diffusivity, energy);
    forAll(mesh.boundary(), patchi)
    {
        const fvPatchScalarField& condition = energy.boundaryField()[patchi];
        if (!condition.coupled())
        {
            field.boundaryFieldRef()[patchi] -= scalarField(
                flux().boundaryField()[patchi] -
                alpha.boundaryField()[patchi] * condition.snGrad());
        }
    }
}

void subtractForFluid(
    const volScalarField& alpha,
    const volScalarField& energy,
    volScalarField& field)
{
    subtractDifference(
        alpha, alpha, energy,
        "laplacian(" + alpha.name() + ',' + energy.name() + ')', field);
}

void subtractForSolid(const solidThermo& solid, volScalarField& field)
{
    // The solvers scale the diffusivity by the solid's share of the volume
    const fvMesh& mesh = field.mesh();
    const auto* share = registeredField<scalar>(mesh, "betavSolid");
    const auto subtractWith = [&](const auto& diffusivity)
    {
        subtractDifference(
            solid.alpha(), share ? (*share * diffusivity)() : diffusivity,
            solid.he(), "laplacian(alpha,h)", field);
    };
    if (const auto* anisotropic = registeredField<symmTensor>(mesh, "Anialpha"))
    {
        subtractWith(*anisotropic);
    }
    else
    {
        subtractWith(solid.alpha());
    }
}

} // namespace

// Without a model there is nothing to subtract. The stock object reports that.
void subtractMissedHeatFlux(volScalarField& field)
{
    const fvMesh& mesh = field.mesh();
    if (const auto* turbulence = mesh.findObject<compressible::turbulenceModel>(
            turbulenceModel::propertiesName))
    {
        subtractForFluid(
            turbulence->alphaEff(), turbulence->transport().he(), field);
    }
    else if (
        const auto* solid = mesh.findObject<solidThermo>(basicThermo::dictName))
    {
        // A solidThermo is a fluidThermo too, so it must be tried first
        subtractForSolid(*solid, field);
    }
    else if (
        const auto* fluid = mesh.findObject<fluidThermo>(basicThermo::dictName))
    {
        subtractForFluid(fluid->alpha(), fluid->he(), field);
    }
    else if (
        const auto* phases = mesh.findObject<multiphaseInterSystem>(
            multiphaseInterSystem::phasePropertiesName))
    {
        const volScalarField kappa(phases->kappaEff());
        subtractDifference(
            kappa, kappa, phases->T(), "laplacian(kappa,T)", field);
    }
}

} // namespace Foam::taylorGauss

#else

// openfoam.org's wallHeatFlux goes through snGradSchemes, and so lacks nothing
void Foam::taylorGauss::subtractMissedHeatFlux(volScalarField&) {}

#endif
