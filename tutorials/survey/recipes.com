# shellcheck shell=bash
# SPDX-License-Identifier: GPL-3.0-or-later
#
# The cases of stockCase on openfoam.com.

G="$T/resources/geometry"

put()  { run foamDictionary -precision 12 "$1" -entry "$2" -set "$3"; }
zero() { rm -rf 0; cp -r 0.orig 0; }

# 2-D steady RANS; unlimited grad(U) feeds linearUpwind
case_pitzDaily() { from incompressible/simpleFoam/pitzDaily 1; run blockMesh; }
# 2-D aerofoil
case_airFoil2D() { from incompressible/simpleFoam/airFoil2D 1; zero; cp -r constant/polyMesh.orig constant/polyMesh; }
# Transient compressible aerofoil, 89.9 degrees non-orthogonal
case_nacaAirfoil() {
    from compressible/sonicFoam/RAS/nacaAirfoil 4e-8; zero
    run star4ToFoam -scale 1 "$G/nacaAirfoil/nacaAirfoil"
    sed -i 's/symmetry\([)]*;\)/empty\1/' constant/polyMesh/boundary
    rm -f constant/cellTable constant/polyMesh/{cellTableId,interfaces,origCellId}
}
# Aspect ratio 160,000, symmetryPlane (streamwise cell count cut)
case_flatPlate() {
    local s=incompressible/simpleFoam/turbulentFlatPlate/setups.orig
    from $s/common 1; cp -r "$T/$s/kOmegaSST/." .; zero
    put system/controlDict writePrecision 12
    sed -e 's/GRADING/50000/g' -e 's/( 96 385 1)/(12 385 1)/' -e 's/(449 385 1)/(57 385 1)/' \
        system/blockMeshDict.template >system/blockMeshDict
    run blockMesh
}
# Wedge, deforming mesh
case_movingCone() { from incompressible/pimpleFoam/laminar/movingCone 5e-6; run blockMesh; }
# Shocks, symmetryPlane
case_forwardStep() { from compressible/rhoCentralFoam/forwardStep 0.002; run blockMesh; }
# Solid displacement: traction (fixedGradient) and symmetryPlane
case_plateHole() { from stressAnalysis/solidDisplacementFoam/plateHole 1; zero; run blockMesh; }
# Translational cyclics in two directions
case_periodicChannel() { from incompressible/pimpleFoam/LES/periodicPlaneChannel 0.2; zero; run blockMesh; }
# Rotational cyclicAMI, 2:1 refinement (the coded inlet becomes an expression)
case_pipeCyclic() {
    from incompressible/simpleFoam/pipeCyclic 1; zero
    put 0/U boundaryField/inlet \
        '{ type exprFixedValue; valueExpr "vector(1, 2*pos().z(), -2*pos().y())"; value uniform (1 0 0); }'
    run blockMesh; run topoSet; run refineHexMesh c0 -overwrite
}
# Coarse non-matching cyclicAMI (serial only)
case_implicitAMI() { from basic/simpleFoam/implicitAMI 1; [ ! -d 0.orig ] || zero; run blockMesh; }
# Sliding cyclicACMI
case_ACMI2D() { from incompressible/pimpleFoam/RAS/oscillatingInletACMI2D 0.0005; zero; run blockMesh; }
# Baffles and a jump cyclic
case_TJunctionFan() {
    from incompressible/pimpleFoam/RAS/TJunctionFan 0.001; zero
    run blockMesh; run topoSet; run createBaffles -overwrite
}
# Overset
case_oversetHeat() {
    from basic/overLaplacianDyMFoam/heatTransfer 1; zero
    run blockMesh; run topoSet; run subsetMesh box -patch hole -overwrite; run topoSet; run setFields
}
# VOF with dynamic refinement (background mesh coarsened)
case_damBreakAMR() {
    from multiphase/interFoam/laminar/damBreakWithObstacle 0.001; zero
    sed -i 's/(32 32 32)/(16 16 16)/' system/blockMeshDict
    run blockMesh; run topoSet; run subsetMesh -overwrite c0 -patch walls; run setFields
}
# Five regions; the schemes are in system/REGION/fvSchemes
case_multiRegionHeater() {
    from heatTransfer/chtMultiRegionFoam/multiRegionHeater 0.001
    run blockMesh; run topoSet; zero; run splitMeshRegions -cellZones -overwrite
    for r in $(foamListRegions solid); do rm -f 0/"$r"/{nut,alphat,epsilon,k,U,p_rgh}; done
    for r in $(foamListRegions); do run changeDictionary -region "$r"; done
}
# Triangles
case_elbow() { from incompressible/icoFoam/elbow 0.05; zero; run fluentMeshToFoam "$G/elbow.msh"; }
# snappyHexMesh polyhedra
case_rotorDisk() {
    from incompressible/simpleFoam/rotorDisk 1; cp -r "$G/rotorDisk" constant/triSurface
    run blockMesh; run surfaceFeatureExtract; run snappyHexMesh -overwrite; zero
}
# 50,000 snappyHexMesh cells with layers and a few very skew faces (refinement lowered)
case_motorBike() {
    from incompressible/simpleFoam/motorBike 1
    mkdir -p constant/triSurface; cp "$G/motorBike.obj.gz" constant/triSurface
    sed -i -e 's/level (5 6)/level (4 5)/' -e 's/level 6;/level 5;/' \
        -e 's/levels ((1E15 4))/levels ((1E15 2))/' system/snappyHexMeshDict
    run surfaceFeatureExtract; run blockMesh; run snappyHexMesh -overwrite; zero; run potentialFoam -writephi
}
# Wall-resolved RANS; unlimited grad(U) feeds LUST
case_backwardStep() { from incompressible/simpleFoam/backwardFacingStep2D 1; zero; run blockMesh; }
# Tetrahedra
case_tetCavity() { from incompressible/icoFoam/cavity/cavity 0.0005; tetrahedra; }
