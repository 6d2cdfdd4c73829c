// SPDX-License-Identifier: GPL-3.0-or-later

#include "stockSolvers.H"

#include <map>

namespace Foam::taylorGauss::convert
{

namespace
{

//- The programs of both forks whose kind is HbyA, and openfoam.org's modules
const std::string usualSolvers =
    "acousticFoam adjointOptimisationFoam adjointShapeOptimisationFoam "
    "adjointShapeOptimizationFoam boundaryFoam buoyantBoussinesqPimpleFoam "
    "buoyantBoussinesqSimpleFoam buoyantPimpleFoam buoyantSimpleFoam "
    "cavitatingDyMFoam cavitatingFoam chemFoam chtMultiRegionFoam "
    "chtMultiRegionSimpleFoam chtMultiRegionTwoPhaseEulerFoam "
    "coalChemistryFoam coldEngineFoam compressibleInterDyMFoam "
    "compressibleInterFilmFoam compressibleInterFoam compressibleInterIsoFoam "
    "compressibleMultiphaseInterFoam dnsFoam DPMDyMFoam DPMFoam driftFluxFoam "
    "dsmcFoam electrostaticFoam engineFoam financialFoam fireFoam icoFoam "
    "icoReactingMultiphaseInterFoam icoUncoupledKinematicParcelDyMFoam "
    "icoUncoupledKinematicParcelFoam interCondensatingEvaporatingFoam "
    "interFoam interIsoFoam interMixingFoam interPhaseChangeDyMFoam "
    "interPhaseChangeFoam kinematicParcelFoam laplacianFoam liquidFilmFoam "
    "magneticFoam mdEquilibrationFoam mdFoam mhdFoam MPPICDyMFoam MPPICFoam "
    "MPPICInterFoam multiphaseInterFoam nonNewtonianIcoFoam "
    "overBuoyantPimpleDyMFoam overCompressibleInterDyMFoam overInterDyMFoam "
    "overInterPhaseChangeDyMFoam overLaplacianDyMFoam overPimpleDyMFoam "
    "overPotentialFoam overRhoPimpleDyMFoam overRhoSimpleFoam overSimpleFoam "
    "PDRFoam pimpleFoam pisoFoam porousSimpleFoam potentialFoam "
    "potentialFreeSurfaceDyMFoam potentialFreeSurfaceFoam reactingFoam "
    "reactingHeterogenousParcelFoam reactingMultiphaseEulerFoam "
    "reactingParcelFoam reactingTwoPhaseEulerFoam rhoCentralFoam rhoPimpleFoam "
    "rhoPorousSimpleFoam rhoReactingBuoyantFoam rhoReactingFoam rhoSimpleFoam "
    "scalarTransportFoam shallowWaterFoam simpleCoalParcelFoam simpleFoam "
    "simpleReactingParcelFoam simpleSprayFoam solidDisplacementFoam "
    "solidEquilibriumDisplacementFoam solidFoam sonicDyMFoam sonicFoam "
    "sphereSurfactantFoam sprayDyMFoam sprayFoam surfactantFoam thermoFoam "
    "twoLiquidMixingFoam twoPhaseEulerFoam uncoupledKinematicParcelDyMFoam "
    "uncoupledKinematicParcelFoam XiDyMFoam XiEngineFoam XiFoam "
    "compressibleMultiphaseVoF compressibleVoF film fluid functions "
    "incompressibleDenseParticleFluid incompressibleDriftFlux "
    "incompressibleFluid incompressibleMultiphaseVoF incompressibleVoF "
    "isothermalFilm isothermalFluid movingMesh multicomponentFluid shockFluid "
    "solid solidDisplacement XiFluid ";

const std::map<std::string, fluxKind> otherSolvers{
    {"SRFPimpleFoam", fluxKind::relativeHbyA},
    {"SRFSimpleFoam", fluxKind::relativeHbyA},
    {"sonicLiquidFoam", fluxKind::velocity},
    {"rhoPimpleAdiabaticFoam", fluxKind::faceVelocity},
    {"multiphaseEulerFoam", fluxKind::phaseVelocity},
    {"multiphaseEuler", fluxKind::unnamed}};

} // namespace

fluxKind fluxKindOf(const std::string& solver)
{
    if (otherSolvers.count(solver))
    {
        return otherSolvers.at(solver);
    }
    return (' ' + usualSolvers).find(' ' + solver + ' ') != std::string::npos
               ? fluxKind::HbyA
               : fluxKind::unknown;
}

} // namespace Foam::taylorGauss::convert
