# SPDX-License-Identifier: GPL-3.0-or-later
"""What an engineer would take from a run, and the function objects that record it."""

import math
import re
from itertools import pairwise
from pathlib import Path
from statistics import fmean

from taylorgauss.foamcase import lookup, read_list


def record_forces(patch: str) -> str:
    return (
        f"functions {{ forces {{ type forces; libs (forces); patches ({patch}); "
        "rho rhoInf; rhoInf 1; CofR (0 0 0); log false; } }"
    )


def record_shear(patch: str) -> str:
    when = "executeControl writeTime; writeControl writeTime;"
    return f"""functions
{{
    shear {{ type wallShearStress; libs (fieldFunctionObjects); {when} }}
    wall
    {{
        type surfaces; libs (sampling); {when}
        surfaceFormat raw; fields (wallShearStress);
        surfaces {{ wall {{ type patch; patches ({patch}); interpolate false; }} }}
    }}
}}"""


def _rows(path: Path) -> list[list[float]]:
    lines = path.read_text().splitlines()
    return [list(map(float, line.split())) for line in lines if line[:1] not in "#"]


def _latest(folder: Path) -> Path:
    return max(folder.glob("[0-9]*"), key=lambda time: float(time.name))


def force(case: Path, iterations: int = 1) -> list[float]:
    """Over the density, as a mean of the last iterations."""
    rows = _rows(case / "postProcessing/forces/0/force.dat")[-iterations:]
    return [fmean(row[column] for row in rows) for column in (1, 2, 3)]


def lift_and_drag(case: Path) -> dict[str, float]:
    """Across and along the free stream of a 2-D case."""
    x, y, _ = force(case)
    u, v = map(float, re.findall(r"[-\d.]+", lookup(case / "0/U", "internalField"))[:2])
    speed = math.hypot(u, v)
    return {"lift": (y * u - x * v) / speed, "drag": (x * u + y * v) / speed}


def _floor_shear(case: Path) -> list[tuple[float, float]]:
    """Each x of the wall's lowest faces, with the flow's pull on it along x."""
    (path,) = _latest(case / "postProcessing/wall").glob("*.raw")
    rows = _rows(path)
    floor = min(row[1] for row in rows)
    return sorted((row[0], -row[3]) for row in rows if row[1] < floor + 1e-9)


def reattachment(case: Path, step_height: float) -> dict[str, float]:
    """Where the flow behind a step at x = 0 turns forwards for the last time."""
    turns = [
        x0 + (x1 - x0) * shear0 / (shear0 - shear1)
        for (x0, shear0), (x1, shear1) in pairwise(_floor_shear(case))
        if shear0 < 0 <= shear1
    ]
    return {"reattachment / step height": max(turns, default=math.nan) / step_height}


def skin_friction(case: Path, x: float, speed: float) -> dict[str, float]:
    for (x0, shear0), (x1, shear1) in pairwise(_floor_shear(case)):
        if x0 <= x < x1:
            shear = shear0 + (shear1 - shear0) * (x - x0) / (x1 - x0)
            return {f"skin friction at x = {x}": 2 * shear / speed**2}
    raise ValueError(f"The wall of {case} does not reach x = {x}.")


def peak_stress(case: Path, load: float) -> dict[str, float]:
    """The largest of the cells' normal stresses along x."""
    stresses = read_list(_latest(case) / "sigma")
    return {"peak stress / load": max(stress[0] for stress in stresses) / load}
