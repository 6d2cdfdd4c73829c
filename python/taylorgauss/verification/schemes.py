# SPDX-License-Identifier: GPL-3.0-or-later
"""The sets of schemes that are compared. Each is an edit of a case's fvSchemes."""

import itertools
import re
from dataclasses import dataclass

from taylorgauss.fork import ON_OPENFOAM_ORG


@dataclass(frozen=True)
class SchemeSet:
    name: str
    replacements: tuple[tuple[str, str], ...] = ()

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
            ("(robust|conservative)TaylorGauss", gradient),
            ("taylorLinear", interpolation),
            ("taylorCorrected", correction),
            ("pointLimited", "cellLimited"),
        ),
    )


def limited(entry: str) -> SchemeSet:
    """Another gradient for linearUpwind."""
    return SchemeSet(entry, (("pointLimited robustTaylorGauss 1", entry),))


def available(*sets: SchemeSet) -> tuple[SchemeSet, ...]:
    """Those whose schemes the active fork has."""
    lacking = ("iterativeGauss", "snGrad skewCorrected") if ON_OPENFOAM_ORG else ()
    return tuple(s for s in sets if not any(name in s.name for name in lacking))


ACCURATE = SchemeSet("taylorGauss, accurate set")
SHIPPED = stock("Gauss linear")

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
