# SPDX-License-Identifier: GPL-3.0-or-later
"""Runs stock OpenFOAM cases with each gradient scheme, beside their own."""

import argparse
import math
import os
import re
import shutil
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from foamcase import (
    RunError,
    append,
    copy_case,
    lookup,
    run,
    run_script,
    stock_case,
    stock_names,
    write_csv,
)

SCHEMES = [
    "Gauss linear",
    "leastSquares",
    "pointCellsLeastSquares",
    "taylorGauss 1",
    "taylorGauss 2",
    "interpTaylorGauss 0",
    "balancedTaylorGauss 1",
    "weightedLeastSquares 1",
    "weightedLeastSquaresArea 0",
    "correctedGauss taylorGauss 1",
    "weightedLeastSquares 1 stencil points",
    "quadraticLeastSquares",
]

FORCES = """
endTime 3000; writeInterval 3000;
functions { forces { type forces; libs (forces); patches (walls); rho rhoInf; rhoInf 1; CofR (0 0 0); } }
"""


def use_scheme(case: Path, scheme: str) -> None:
    """Make a scheme the default of each region, and of each limiter in it."""
    controls = case / "system/controlDict"
    libraries = re.findall(r"^libs\s*\((.*?)\)", controls.read_text(), re.MULTILINE)
    append(controls, f"libs ({' '.join(libraries[-1:])} taylorGauss);")
    for path in case.glob("system/**/fvSchemes"):
        entries = re.sub(
            r"Gauss linear|leastSquares|\bnone\b", scheme, lookup(path, "gradSchemes")
        )
        append(path, f"gradSchemes {entries}")


def final_residuals(log: str) -> dict[str, float]:
    """For each field, its first initial residual in the last time step."""
    residuals: dict[str, float] = {}
    last_step = re.split(r"^(?:Time =|Iteration:) ", log, flags=re.MULTILINE)[-1]
    for field, value in re.findall(
        r"Solving for (\S+), Initial residual = (\S+),", last_step
    ):
        residuals.setdefault(field, float(value))
    return residuals


def solver_of(case: Path) -> str:
    return lookup(case / "system/controlDict", "application")


def solve(source: Path, case: Path, scheme: str | None, controls: str = "") -> str:
    """Run a copy of a case with a scheme, or as shipped, and return its log."""
    copy_case(source, case)
    append(case / "system/controlDict", controls)
    if scheme:
        use_scheme(case, scheme)
    return run(case, solver_of(case))


def residual_ratio(log: str, shipped_log: str) -> float:
    """The largest ratio of a field's final residual to the shipped schemes'."""
    # Below this, a residual is the linear solver's noise
    floor = 1e-8
    residuals = final_residuals(log)
    return max(
        max(residuals[field], floor) / max(value, floor)
        for field, value in final_residuals(shipped_log).items()
    )


def survey_case(name: str, schemes: list[str], folder: Path) -> dict[str, str]:
    source = stock_case(name, folder / name / "meshed")
    case = folder / name / "solved"
    shipped = solve(source, case, None)

    row = {"case": name}
    for scheme in schemes:
        try:
            row[scheme] = f"{residual_ratio(solve(source, case, scheme), shipped):.2g}"
        except RunError:
            row[scheme] = "fails"
        shutil.copy(
            case / f"log.{solver_of(case)}",
            folder / name / f"log.{scheme.replace(' ', '_')}",
        )
    print(f"{name} done", flush=True)
    return row


def aerofoil(scheme: str, folder: Path) -> dict[str, str]:
    """Lift and drag on airFoil2D, per unit density, at the end of a long run."""
    case = folder / "aerofoil" / scheme.replace(" ", "_")
    try:
        log = solve(folder / "airFoil2D/meshed", case, scheme, FORCES)
    except RunError:
        return {
            "scheme": scheme,
            "p residual": "fails",
            "lift": "",
            "drag": "",
        }

    last = (
        (case / "postProcessing/forces/0/force.dat")
        .read_text()
        .splitlines()[-1]
        .split()
    )
    x, y = float(last[1]), float(last[2])
    u, v = map(float, re.findall(r"[-\d.]+", lookup(case / "0/U", "internalField"))[:2])
    return {
        "scheme": scheme,
        "p residual": f"{final_residuals(log)['p']:.0e}",
        "lift": f"{(y * u - x * v) / math.hypot(u, v):.1f}",
        "drag": f"{(x * u + y * v) / math.hypot(u, v):.2f}",
    }


def report(title: str, rows: list[dict[str, str]], path: Path) -> None:
    columns = list(rows[0])
    write_csv(path, columns, rows)
    print(f"\n{title} ({path})\n")
    for cells in (columns, ["---"] * len(columns), *(row.values() for row in rows)):
        print("|", " | ".join(cells), "|")


def main() -> None:
    names = stock_names()
    parser = argparse.ArgumentParser(prog="Allrun", description=__doc__)
    parser.add_argument(
        "-cases", nargs="+", default=names, choices=names, metavar="CASE"
    )
    parser.add_argument("-schemes", nargs="+", default=SCHEMES, metavar="SCHEME")
    options = parser.parse_args()

    folder = Path.cwd() / "run"
    results = Path.cwd() / "results"
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        rows = list(
            pool.map(
                lambda name: survey_case(name, options.schemes, folder), options.cases
            )
        )
        report(
            "Final residuals over those of the shipped schemes",
            rows,
            results / "residuals.csv",
        )
        if "airFoil2D" in options.cases:
            rows = list(
                pool.map(lambda scheme: aerofoil(scheme, folder), options.schemes)
            )
            report("airFoil2D, after 3000 iterations", rows, results / "aerofoil.csv")


if __name__ == "__main__":
    run_script(main)
