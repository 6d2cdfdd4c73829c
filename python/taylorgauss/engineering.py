# SPDX-License-Identifier: GPL-3.0-or-later
"""Solves a case with its usual stock schemes and converted, for an engineer's figures."""

import argparse
import itertools
import math
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from statistics import linear_regression

from taylorgauss.exactfield import LIST, items_of
from taylorgauss.foamcase import (
    RunError,
    append,
    lookup,
    read_list,
    run,
    run_script,
    write_csv,
)
from taylorgauss.fork import ON_OPENFOAM_ORG
from taylorgauss.verification.solving import copy_tutorial, cpu_seconds, last_time

Figures = dict[str, float]

SHIPPED, CONVERTED = "Gauss linear", "-accurate"
SETS = (SHIPPED, "leastSquares", "pointCellsLeastSquares", CONVERTED)
DEPTH = 0.1


def on_patch(field: Path, patch: str) -> list[list[float]]:
    """The values of an ASCII field on a patch. A uniform one is given once."""
    entries = field.read_text().partition(f" {patch}\n")[2].partition(" value ")[2]
    value = entries.partition(";")[0].strip()
    if value.startswith("uniform"):
        return items_of(value.removeprefix("uniform"))
    return items_of(LIST.findall(entries)[0])


def heat_flows(case: Path, name: str = "heat") -> Figures:
    """What a wallHeatFlux or a taylorWallHeatFlux last found to enter by each wall."""
    (table,) = case.glob(f"postProcessing/**/{name}/*/wallHeatFlux.dat")
    rows = [line.split() for line in table.read_text().splitlines() if line[0] != "#"]
    return {row[1]: float(row[4]) for row in rows}


def cavity_figures(case: Path) -> Figures:
    flows = heat_flows(case)
    depth = 2 * abs(read_list(case / "constant/polyMesh/points")[0][2])
    conduction = 2.664583e-5 * 1000 / 0.71 * 100 * depth
    return {
        "Nu": (flows["hot"] - flows["cold"]) / 2 / conduction,
        "imbalance": abs(sum(flows.values()) / flows["hot"]),
    }


def joint_figures(case: Path) -> Figures:
    left, right = heat_flows(case, "leftHeat"), heat_flows(case, "rightHeat")
    heat = right["right_to_left"]

    # Only taylorWallHeatFlux writes the temperature at the face centres
    folder = last_time(case) / "left"
    field = next(folder.glob("wallTemperature"), folder / "T")
    found = [value for (value,) in on_patch(field, "left_to_right")]
    along = [1.25 * (i + 0.5) / len(found) for i in range(len(found))]
    return {
        "heat": heat / DEPTH,
        "imbalance": abs((left["leftWalls"] + right["rightWalls"]) / heat),
        "worst T on the joint": max(
            abs(value - 300 - 20 * math.sin(2 * s))
            for value, s in zip(found, along, strict=True)
        ),
    }


def pipe_figures(case: Path) -> Figures:
    """From the cells of the middle half."""
    lists = (read_list(last_time(case) / name) for name in ("C", "p", "U"))
    cells = [cell for cell in zip(*lists, strict=True) if 1 < cell[0][0] < 3]
    line = linear_regression([c[0] for c, _, _ in cells], [p for _, (p,), _ in cells])
    errors = [
        math.dist(u, (2 - 8 * (y * y + z * z), 0, 0)) for (_, y, z), _, u in cells
    ]
    return {"dp/dx": line.slope, "mean error of U": sum(errors) / len(errors)}


def plate_figures(case: Path) -> Figures:
    time = last_time(case)
    faces = zip(
        on_patch(time / "C", "plate"),
        on_patch(time / "wallShearStress", "plate"),
        strict=True,
    )
    curve = sorted((centre[0], -2 * stress[0]) for centre, stress in faces)
    (x0, f0), (x1, f1) = next(p for p in itertools.pairwise(curve) if p[1][0] > 0.97)
    (table,) = case.glob("postProcessing/coefficients/*/*.dat")
    return {
        "Cf": f0 + (f1 - f0) * (0.97 - x0) / (x1 - x0),
        "Cd": float(table.read_text().splitlines()[-1].split()[1]),
    }


@dataclass(frozen=True)
class Problem:
    measure: Callable[[Path], Figures]
    # The right figures. Those that are not listed are errors already.
    answers: Figures
    levels: range
    shapes: tuple[str, ...] = ("",)


PROBLEMS = {
    "heatedCavity": Problem(cavity_figures, {"Nu": 4.519}, range(2, 5)),
    "twoSolids": Problem(
        joint_figures, {"heat": 125 + 40 * (1 - math.cos(2.5))}, range(1, 4)
    ),
    "pipe": Problem(pipe_figures, {"dp/dx": -0.32}, range(1, 4)),
    "flatPlate": Problem(
        plate_figures,
        {"Cf": 0.0027056, "Cd": 0.0028599},
        range(1, 2),
        ("quadrilaterals", "triangles"),
    ),
}


def solve(name: str, case: Path, level: int, schemes: str, shape: str = "") -> Figures:
    """Mesh a copy of a tutorial, and convert it or give it a stock gradient."""
    run(copy_tutorial(name, case), "bash", "Allmesh", str(level), shape)
    if schemes == CONVERTED:
        run(case, "convertGradSchemes", "-accurate")
    else:
        for path in case.glob("system/**/fvSchemes"):
            append(path, f"gradSchemes {{ default {schemes}; }}")
    run(case, lookup(case / "system/controlDict", "application"))
    return PROBLEMS[name].measure(case)


def described(figures: Figures, answers: Figures) -> str:
    return "  ".join(
        f"{key} {value:.6g} ({value / answers[key] - 1:+.2%})"
        if key in answers
        else f"{key} {value:.1e}"
        for key, value in figures.items()
    )


def main() -> None:
    parser = argparse.ArgumentParser(prog="Allrun", description=__doc__)
    parser.add_argument("name", choices=PROBLEMS, help=argparse.SUPPRESS)
    parser.add_argument("-level", type=int, help="solve on this mesh alone")
    options = parser.parse_args()
    if ON_OPENFOAM_ORG:
        raise RunError("This tutorial is written for openfoam.com.")

    problem = PROBLEMS[options.name]
    levels = problem.levels if options.level is None else [options.level]
    rows: list[dict[str, object]] = []
    for shape, level in itertools.product(problem.shapes, levels):
        print(f"\nLevel {level} {shape}")
        for schemes in SETS:
            try:
                figures = solve(options.name, Path.cwd() / "run", level, schemes, shape)
            except RunError:
                # The first set has shown that the case itself is sound
                if schemes in (SHIPPED, CONVERTED):
                    raise
                print(f"{schemes:24}diverges", flush=True)
                continue
            seconds = cpu_seconds(Path.cwd() / "run")
            text = described(figures, problem.answers)
            print(f"{schemes:24}{text}  {seconds:.1f} s", flush=True)
            rows.append({"shape": shape, "level": level, "schemes": schemes, **figures})
    table = Path.cwd() / "results/figures.csv"
    write_csv(table, list(rows[0]), rows)
    print(f"\nThe results are in {table}, and the converted case in run/")


if __name__ == "__main__":
    run_script(main)
