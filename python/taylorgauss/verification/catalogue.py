# SPDX-License-Identifier: GPL-3.0-or-later
"""What each tutorial solves, on which meshes, and with which schemes."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

from taylorgauss.verification.errors import Errors, field_errors, force_errors
from taylorgauss.verification.schemes import (
    ACCURATE,
    LIMITED_LINEAR,
    MOTOR_BIKE,
    SHIPPED,
    USUAL_SETS,
    VAN_LEER,
    SchemeSet,
    available,
    limited,
    stock,
)


@dataclass(frozen=True)
class Study:
    name: str
    title: str
    levels: range
    sets: tuple[SchemeSet, ...]
    # Words for the tutorial's Allmesh
    shapes: tuple[str, ...] = ("triangles",)
    dimensions: int = 2
    measure: Callable[[Path], Errors] = field_errors


# Each study has the shipped set first. Those between it and ours are the best
# stock sets that the option -search finds.
ITERATIVE = stock("iterativeGauss linear 5")
FLOW_SETS = available(
    SHIPPED,
    stock("pointCellsLeastSquares", "skewCorrected linear"),
    stock("iterativeGauss linear 5", "skewCorrected linear"),
    ACCURATE,
)

CONDUCTION = Study(
    "conduction",
    "Conduction: laplacianFoam on random meshes",
    range(1, 5),
    available(SHIPPED, stock("leastSquares"), ITERATIVE, ACCURATE),
    ("triangles", "quadrilaterals"),
)
KOVASZNAY = Study(
    "kovasznay",
    "Kovasznay flow at Re 40: simpleFoam on random meshes",
    range(2, 5),
    (*FLOW_SETS, *MOTOR_BIKE),
    ("triangles", "quadrilaterals"),
)
KOVASZNAY_USUAL = replace(
    KOVASZNAY,
    sets=(*(each for pair in USUAL_SETS for each in pair), FLOW_SETS[-2]),
    shapes=("triangles",),
)
CYLINDER = Study(
    "cylinder",
    "Cylinder at Re 20: simpleFoam on Gmsh's triangles",
    range(3),
    FLOW_SETS,
    measure=force_errors,
)
PLATE_HOLE = Study(
    "plateHole",
    "Plate with a hole: solidDisplacementFoam on Gmsh's triangles",
    range(4),
    # OpenFOAM ships this solver's tutorial with leastSquares
    available(
        stock("leastSquares"), stock("pointCellsLeastSquares"), ITERATIVE, ACCURATE
    ),
)
BELTRAMI = Study(
    "beltrami",
    "Decaying Beltrami flow: pimpleFoam in a cube",
    range(3),
    FLOW_SETS,
    ("tetrahedra", "polyhedra"),
    dimensions=3,
)
ADVECTION = Study(
    "advection",
    "Advection: scalarTransportFoam on random triangles",
    range(2, 5),
    (
        limited("cellLimited Gauss linear 1"),
        limited("cellLimited pointCellsLeastSquares 1"),
        limited("robustTaylorGauss"),
        limited("fastLimited robustTaylorGauss 1"),
        limited("pointLimited robustTaylorGauss 1"),
        *VAN_LEER,
        *LIMITED_LINEAR,
    ),
)

STUDIES = {
    study.name: study
    for study in (CONDUCTION, KOVASZNAY, CYLINDER, PLATE_HOLE, BELTRAMI, ADVECTION)
}
