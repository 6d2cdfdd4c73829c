# SPDX-License-Identifier: GPL-3.0-or-later
"""Solves laminar flow in a square duct, with each gradient scheme in turn."""

import argparse
import itertools
import math
import shutil
from pathlib import Path

from taylorgauss.convergence import Result, can_plot, print_orders, save
from taylorgauss.foamcase import (
    TUTORIALS,
    append,
    blank_case,
    read_list,
    run,
    run_script,
)
from taylorgauss.fork import ON_OPENFOAM_ORG

SCHEMES = ["Gauss linear", "leastSquares", "taylorGauss"]
ITERATIONS = 25


def exact_velocity(x: float, y: float) -> float:
    """The series solution of laplacian(u) = -1, with u = 0 round the unit square."""
    # The terms decay with the distance from the walls in y, so use the larger
    near, far = sorted((min(x, 1 - x), min(y, 1 - y)))
    velocity = near * (1 - near) / 2
    for n in itertools.count(1, 2):
        k = n * math.pi
        size = (
            4
            / k**3
            * (math.exp(-k * far) + math.exp(-k * (1 - far)))
            / (1 + math.exp(-k))
        )
        velocity -= size * math.sin(k * near)
        if size < 1e-13:
            break
    return velocity


def solve(case: Path, level: int) -> list[Result]:
    blank_case(case)
    shutil.copytree(TUTORIALS / "duct" / "case", case, dirs_exist_ok=True)
    (case / "constant" / ("fvOptions" if ON_OPENFOAM_ORG else "fvModels")).unlink()
    append(
        case / "system/controlDict",
        f'libs ("libtaylorGauss.so"); writeFormat ascii; endTime {ITERATIONS}; writeInterval {ITERATIONS};',
    )
    run(case, "paperMesh", "perturbed", str(level))
    run(case, "postProcess", "-func", "writeCellCentres")
    exact = [exact_velocity(x, y) for x, y, _ in read_list(case / "0/C")]

    results = []
    for scheme in SCHEMES:
        append(case / "system/fvSchemes", f"gradSchemes {{ default {scheme}; }}")
        run(case, "laplacianFoam")
        errors = [
            abs(u - e)
            for (u,), e in zip(
                read_list(case / str(ITERATIONS) / "T"), exact, strict=True
            )
        ]
        results.append(
            Result(
                level, len(errors), "u", scheme, sum(errors) / len(errors), max(errors)
            )
        )
    return results


def main() -> None:
    parser = argparse.ArgumentParser(prog="Allrun", description=__doc__)
    parser.add_argument(
        "-level", type=int, default=6, choices=range(1, 8), help="the last level (6)"
    )
    last_level = parser.parse_args().level

    folder = Path.cwd()
    results: list[Result] = []
    for level in range(last_level + 1):
        print(f"duct level {level} of {last_level} ...", flush=True)
        results += solve(folder / "run", level)
    save(results, folder / "results")
    print_orders(results, 4)

    if can_plot():
        from taylorgauss import plots

        title = "Flow in a square duct: laplacianFoam on perturbed meshes"
        plots.plot_solution_errors(results, title, folder / "results/duct.png")
    print(f"\nThe results are in {folder / 'results'}")


if __name__ == "__main__":
    run_script(main)
