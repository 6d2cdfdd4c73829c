# SPDX-License-Identifier: GPL-3.0-or-later
"""Meshes a copy of a tutorial, and solves it with one set of schemes after another."""

import re
import shutil
from collections.abc import Iterable
from pathlib import Path

from taylorgauss.convergence import Result
from taylorgauss.foamcase import TUTORIALS, append, lookup, run
from taylorgauss.orgcase import prepare
from taylorgauss.survey.logs import CPU_TIME
from taylorgauss.verification.catalogue import ADVECTION, Study
from taylorgauss.verification.errors import overshoot
from taylorgauss.verification.schemes import ACCURATE, SchemeSet

CASES = TUTORIALS / "verification"


def copy_tutorial(name: str, case: Path) -> Path:
    shutil.rmtree(case, ignore_errors=True)
    outputs = shutil.ignore_patterns("run", "results")
    shutil.copytree(CASES / name, case, ignore=outputs)
    return case


def mesh(study: Study, case: Path, level: int, shape: str) -> Path:
    run(copy_tutorial(study.name, case), "bash", "Allmesh", str(level), shape)
    return case


def count_cells(case: Path) -> int:
    header = (case / "constant/polyMesh/owner").read_text()
    return int(re.findall(r"nCells: *(\d+)", header)[0])


def written_times(case: Path) -> list[Path]:
    return [path for path in case.glob("[0-9]*") if path.name not in ("0", "0.orig")]


def last_time(case: Path) -> Path:
    return max(written_times(case), key=lambda path: float(path.name))


def solve(study: Study, case: Path, schemes: SchemeSet = ACCURATE) -> Path:
    """Run a meshed case from its start. Returns the folder of the last time."""
    for folder in (*written_times(case), *case.glob("postProcessing")):
        shutil.rmtree(folder)
    prepare(case)
    original = (CASES / study.name / "system/fvSchemes").read_text()
    (case / "system/fvSchemes").write_text(schemes.applied_to(original))
    if schemes.is_converted:
        (case / "system/convertGradSchemes.undo").unlink(missing_ok=True)
        run(case, "convertGradSchemes", "-accurate")
    run(case, lookup(case / "system/controlDict", "application"))
    return last_time(case)


def cpu_seconds(case: Path) -> float:
    """The CPU time of the solver's last run."""
    solver = lookup(case / "system/controlDict", "application")
    return float(CPU_TIME.findall((case / f"log.{solver}").read_text())[-1])


def compare(
    study: Study, case: Path, level: int, shape: str, sets: Iterable[SchemeSet]
) -> list[Result]:
    """The errors of some sets on one mesh."""
    cells = count_cells(mesh(study, case, level, shape))
    return [
        Result(level, cells, f"{quantity} on {shape}", schemes.name, *errors)
        for schemes in sets
        for quantity, errors in study.measure(solve(study, case, schemes)).items()
    ]


def step_overshoots(case: Path, level: int) -> dict[str, float]:
    """Advect a step in place of the smooth profile, with each limiter."""
    mesh(ADVECTION, case, level, "triangles")
    append(case / "system/exactSolution", "TExact { expression $step; }")
    return {
        schemes.name: overshoot(solve(ADVECTION, case, schemes))
        for schemes in ADVECTION.sets
    }
