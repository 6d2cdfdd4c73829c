# SPDX-License-Identifier: GPL-3.0-or-later
"""How far a solved case is from the known answer."""

import math
import re
from pathlib import Path
from statistics import fmean

from taylorgauss.foamcase import read_list, run
from taylorgauss.fork import ON_OPENFOAM_ORG
from taylorgauss.orgcase import write_exact

# The mean and the max error of each quantity
Errors = dict[str, tuple[float, float]]

# Schäfer and Turek's case 2D-1
COEFFICIENTS = {"Cd": 5.5795, "Cl": 0.010619}


def distances(solved: Path, exact: Path) -> list[float]:
    pairs = list(zip(read_list(solved), read_list(exact), strict=True))

    # With the velocity fixed all round, the pressure's level is arbitrary
    if solved.name == "p":
        level = fmean(a - b for (a,), (b,) in pairs)
        return [abs(a - b - level) for (a,), (b,) in pairs]
    return [math.dist(a, b) for a, b in pairs]


def field_errors(time: Path) -> Errors:
    """Compare each field with the formula in system/exactSolution."""
    case = time.parent
    if ON_OPENFOAM_ORG:
        wanted = (case / "system/setExprFieldsDict").read_text()
        for name in re.findall(r"field (\w+);", wanted):
            write_exact(case, time, name)
    else:
        run(case, "setExprFields", "-time", time.name)
    errors = {}
    for exact in sorted(time.glob("*Exact")):
        name = exact.name.removesuffix("Exact")
        values = distances(time / name, exact)
        errors[name] = (fmean(values), max(values))
    return errors


def last_coefficients(case: Path) -> dict[str, float]:
    """The last row that the function object "coefficients" wrote."""
    (table,) = case.glob("postProcessing/coefficients/*/*.dat")
    lines = table.read_text().splitlines()
    header = [line for line in lines if line.startswith("#")][-1]
    return dict(zip(header.split()[1:], map(float, lines[-1].split()), strict=True))


def force_errors(time: Path) -> Errors:
    """The relative errors of the drag and the lift. Each is a single number."""
    row = last_coefficients(time.parent)
    errors = {name: abs(row[name] / known - 1) for name, known in COEFFICIENTS.items()}
    return {name: (error, error) for name, error in errors.items()}


def overshoot(time: Path) -> float:
    """How far T leaves the range from 0 to 1."""
    return max(max(value - 1, -value, 0) for (value,) in read_list(time / "T"))
