# SPDX-License-Identifier: GPL-3.0-or-later
"""Solves a case whose answer is known, with stock schemes and with ours."""

import argparse
import sys
from pathlib import Path

from taylorgauss.convergence import Result, can_plot, print_orders, save
from taylorgauss.foamcase import RunError, run_script, write_csv
from taylorgauss.verification.catalogue import (
    ADVECTION,
    KOVASZNAY,
    KOVASZNAY_USUAL,
    STUDIES,
    Study,
)
from taylorgauss.verification.schemes import STOCK_CANDIDATES, available
from taylorgauss.verification.solving import (
    compare,
    cpu_seconds,
    mesh,
    solve,
    step_overshoots,
)

CASE = Path.cwd() / "run"
RESULTS = Path.cwd() / "results"


def refine(study: Study, last_level: int) -> None:
    results: list[Result] = []
    for shape in study.shapes:
        for level in range(study.levels[0], last_level + 1):
            print(f"{shape}, level {level} of {last_level} ...", flush=True)
            results += compare(study, CASE, level, shape, study.sets)
    save(results, RESULTS)
    print_orders(results, 3)

    if can_plot():
        from taylorgauss import plots

        for quantity in dict.fromkeys(r.field.split()[0] for r in results):
            own = [r for r in results if r.field.split()[0] == quantity]
            picture = RESULTS / f"{quantity}.png"
            plots.plot_mean_errors(own, study.dimensions, study.title, picture)


def report_overshoots(level: int) -> None:
    overshoots = step_overshoots(CASE, level)
    rows = [{"scheme": name, "overshoot": size} for name, size in overshoots.items()]
    write_csv(RESULTS / "overshoots.csv", ["scheme", "overshoot"], rows)
    print(f"\nOvershoot of a step at level {level}")
    for name, size in overshoots.items():
        print(f"{name:40}{size:10.1%}")


def report_usual_sets(last_level: int) -> None:
    study = KOVASZNAY_USUAL
    rows = []
    for level in range(study.levels[0], last_level + 1):
        print(f"\nThe velocity's mean error at level {level}, and the CPU time")
        mesh(study, CASE, level, "triangles")
        for schemes in study.sets:
            error = study.measure(solve(study, CASE, schemes))["U"][0]
            seconds = cpu_seconds(CASE)
            print(f"{schemes.name:48}{error:10.2e}{seconds:8.2f} s", flush=True)
            rows.append(
                {
                    "level": level,
                    "scheme": schemes.name,
                    "mean": error,
                    "seconds": seconds,
                }
            )
    write_csv(RESULTS / "usual.csv", list(rows[0]), rows)


def search(study: Study, level: int) -> None:
    for shape in study.shapes:
        print(f"\nMean and max errors on {shape} at level {level}")
        mesh(study, CASE, level, shape)
        for schemes in available(*STOCK_CANDIDATES):
            try:
                errors = study.measure(solve(study, CASE, schemes))
            except RunError:
                print(f"{schemes.name:68}  the solver fails")
                continue
            figures = (f"{name} {a:.2e} {b:.2e}" for name, (a, b) in errors.items())
            print(f"{schemes.name:68}", *figures, sep="  ", flush=True)


def main() -> None:
    study = STUDIES[sys.argv[1]]
    first, last = study.levels[0], study.levels[-1]
    parser = argparse.ArgumentParser(prog="Allrun", description=study.title)
    parser.add_argument(
        "-level",
        type=int,
        default=last,
        choices=range(first + 1, last + 3),
        help=f"the last level ({last})",
    )
    parser.add_argument(
        "-search", action="store_true", help="try many stock sets on that level alone"
    )
    if study is KOVASZNAY:
        parser.add_argument(
            "-usual",
            action="store_true",
            help="compare the sets that real cases have, as shipped and converted",
        )
    options = parser.parse_args(sys.argv[2:])
    if study is KOVASZNAY and options.usual:
        report_usual_sets(options.level)
        return
    if options.search:
        search(study, options.level)
        return

    refine(study, options.level)
    if study is ADVECTION:
        report_overshoots(options.level)
    print(f"\nThe results are in {RESULTS}")


if __name__ == "__main__":
    run_script(main)
