# SPDX-License-Identifier: GPL-3.0-or-later
"""Makes the table of gradient schemes against the small stock cases."""

import re
import shutil
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from taylorgauss.foamcase import RunError, append, copy_case, lookup, run, stock_case
from taylorgauss.survey.answers import lift_and_drag, record_forces
from taylorgauss.survey.logs import final_residuals, residual_ratio
from taylorgauss.survey.report import report_table

SCHEMES = [
    "Gauss linear",
    "leastSquares",
    "pointCellsLeastSquares",
    "robustTaylorGauss",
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

FORCES = f"endTime 3000; writeInterval 3000; {record_forces('walls')}"


def use_scheme(case: Path, scheme: str) -> None:
    """Make a scheme the default of each region, and of each limiter in it."""
    controls = case / "system/controlDict"
    libraries = re.findall(r"^libs\s*\((.*?)\)", controls.read_text(), re.MULTILINE)
    append(controls, f'libs ({" ".join(libraries[-1:])} "libtaylorGauss.so");')
    for path in case.glob("system/**/fvSchemes"):
        entries = re.sub(
            r"Gauss linear|leastSquares|\bnone\b", scheme, lookup(path, "gradSchemes")
        )
        append(path, f"gradSchemes {entries}")


def solver_of(case: Path) -> str:
    return lookup(case / "system/controlDict", "application")


def solve(source: Path, case: Path, scheme: str | None, controls: str = "") -> str:
    """Run a copy of a case with a scheme, or as shipped, and return its log."""
    copy_case(source, case)
    append(case / "system/controlDict", controls)
    if scheme:
        use_scheme(case, scheme)
    return run(case, solver_of(case))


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

    forces = lift_and_drag(case)
    return {
        "scheme": scheme,
        "p residual": f"{final_residuals(log)['p']:.0e}",
        "lift": f"{forces['lift']:.1f}",
        "drag": f"{forces['drag']:.2f}",
    }


def compare_schemes(
    names: list[str], schemes: list[str], folder: Path, results: Path, jobs: int
) -> None:
    with ThreadPoolExecutor(jobs) as pool:
        report_table(
            "Final residuals over those of the shipped schemes",
            list(pool.map(lambda name: survey_case(name, schemes, folder), names)),
            results / "residuals.csv",
        )
        if "airFoil2D" in names:
            report_table(
                "airFoil2D, after 3000 iterations",
                list(pool.map(lambda scheme: aerofoil(scheme, folder), schemes)),
                results / "aerofoil.csv",
            )
