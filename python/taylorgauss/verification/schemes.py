# SPDX-License-Identifier: GPL-3.0-or-later
"""The sets of schemes that are compared. Each is an edit of a case's fvSchemes."""

import itertools
import re
from dataclasses import dataclass, replace

from taylorgauss.fork import ON_OPENFOAM_ORG


@dataclass(frozen=True)
class SchemeSet:
    name: str
    replacements: tuple[tuple[str, str], ...] = ()
    # Whether convertGradSchemes -accurate then runs on it
    is_converted: bool = False

    def applied_to(self, text: str) -> str:
        for old, new in self.replacements:
            text = re.sub(rf"\b{old}\b", new, text)
        return text


def stock(
    gradient: str, interpolation: str = "linear", correction: str = "corrected"
) -> SchemeSet:
    """Stock schemes in the places of ours."""
    name = gradient
    if interpolation != "linear":
        name += f", {interpolation}"
    if correction != "corrected":
        name += f", snGrad {correction}"
    return SchemeSet(
        name,
        (
            ("(robust|conservative|pressure)TaylorGauss", gradient),
            ("(taylorSkew linear|taylorLinear|taylorFlux)", interpolation),
            ("taylorCorrected", correction),
            ("pointLimited", "cellLimited"),
        ),
    )


def usual(
    name: str,
    convection: str,
    gradient: str = "Gauss linear",
    correction: str = "corrected",
    of_velocity: str = "",
) -> tuple[SchemeSet, SchemeSet]:
    """A set that real cases have, as shipped and converted."""
    gradients = f"{gradient}; grad(U) {of_velocity}" if of_velocity else gradient
    shipped = SchemeSet(
        name,
        (
            ("(taylorSkew linear|linearUpwind limited)", convection),
            ("default robustTaylorGauss", f"default {gradients}"),
            *stock(gradient, "linear", correction).replacements,
        ),
    )
    return shipped, replace(shipped, name=f"{name}, converted", is_converted=True)


def limited(entry: str) -> SchemeSet:
    """Another gradient for linearUpwind."""
    return SchemeSet(entry, (("pointLimited robustTaylorGauss 1", entry),))


def available(*sets: SchemeSet) -> tuple[SchemeSet, ...]:
    """Those whose schemes the active fork has."""
    lacking = ("iterativeGauss", "snGrad skewCorrected") if ON_OPENFOAM_ORG else ()
    return tuple(s for s in sets if not any(name in s.name for name in lacking))


ACCURATE = SchemeSet("taylorGauss, accurate set")
SHIPPED = stock("Gauss linear")

CELL_LIMITED = "cellLimited Gauss linear 1"
MOTOR_BIKE = usual("motorBike's set", "linearUpwindV grad(U)", of_velocity=CELL_LIMITED)
USUAL_SETS = (
    usual("linearUpwind", "linearUpwind grad(U)"),
    MOTOR_BIKE,
    usual("defensive set", "linearUpwindV grad(U)", CELL_LIMITED, "limited 0.33"),
    usual("limitedLinearV", "limitedLinearV 1"),
    usual("LUST", "LUST grad(U)"),
)
VAN_LEER = usual("vanLeer", "vanLeer")
LIMITED_LINEAR = usual("limitedLinear 1", "limitedLinear 1")

STOCK_CANDIDATES = [
    stock(*choice)
    for choice in itertools.product(
        [
            "Gauss linear",
            "leastSquares",
            "pointCellsLeastSquares",
            "iterativeGauss linear 5",
        ],
        ["linear", "skewCorrected linear"],
        ["corrected", "skewCorrected"],
    )
]
