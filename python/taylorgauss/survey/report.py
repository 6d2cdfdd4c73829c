# SPDX-License-Identifier: GPL-3.0-or-later
"""Sums up the stored results, and writes all of them to a CSV file."""

from collections import Counter
from pathlib import Path

from taylorgauss.foamcase import write_csv
from taylorgauss.survey import logs
from taylorgauss.survey.solving import CONVERSIONS
from taylorgauss.survey.store import Store
from taylorgauss.survey.verdict import judge

Row = dict[str, str]

RUNS = ("shipped", *CONVERSIONS)
COLUMNS = ["case", "solver", "cells", "skipped", "why"] + [
    f"{stage} {column}"
    for stage in RUNS
    for column in ("steps", "seconds", "fault", "ratio", "field", "selected")
    if stage != "shipped" or column in ("steps", "seconds")
]


def print_table(title: str, rows: list[Row]) -> None:
    print(f"\n{title}\n")
    columns = list(rows[0])
    for cells in (columns, ["---"] * len(columns), *(row.values() for row in rows)):
        print("|", " | ".join(cells), "|")


def report_table(title: str, rows: list[Row], path: Path) -> None:
    write_csv(path, list(rows[0]), rows)
    print_table(f"{title} ({path})", rows)


def _row(name: str, store: Store) -> Row:
    row = {"case": name}
    for stage in ("meshed", "shipped"):
        result = store.load(stage)
        if result is None:
            return row | {"skipped": f"not {'run' if 'cells' in row else 'meshed'} yet"}
        if result.failure:
            prefix = "as shipped, " if stage == "shipped" else ""
            return row | {"skipped": prefix + result.failure, "why": result.detail}
        if stage == "meshed":
            row |= {"solver": result.command[0], "cells": str(result.cells)}

    for stage in RUNS:
        if result := store.load(stage):
            verdict = judge(store, stage)
            row |= {
                f"{stage} steps": str(result.steps),
                f"{stage} seconds": f"{result.seconds:.2f}",
                f"{stage} fault": verdict.fault,
                f"{stage} ratio": f"{verdict.ratio:.3g}" if verdict.ratio else "",
                f"{stage} field": verdict.field,
                f"{stage} selected": "; ".join(result.selected),
            }
    return row


def _sum_up_conversion(stage: str, rows: list[Row]) -> None:
    done = [row for row in rows if f"{stage} steps" in row]
    if not done:
        return
    faulty = [row for row in done if row[f"{stage} fault"]]
    print(f"\n{stage.capitalize()}: {len(done)} run, {len(faulty)} with a fault")
    for row in faulty:
        print(f"    {row['case']}: {row[f'{stage} fault']}")

    idle = [r for r in done if not r[f"{stage} selected"] and not r[f"{stage} fault"]]
    if idle:
        print(f"  {len(idle)} prove nothing, since no scheme of ours was selected")
        for row in idle:
            print(f"    {row['case']}")


def report_cases(stores: dict[str, Store], path: Path) -> None:
    rows = [_row(name, store) for name, store in stores.items()]
    write_csv(path, COLUMNS, rows)

    skipped = Counter(row["skipped"] for row in rows if "skipped" in row)
    print(
        f"\n{len(rows) - skipped.total()} of {len(rows)} cases run as shipped ({path})"
    )
    if skipped:
        print(f"\nSkipped: {skipped.total()}")
    for reason, count in skipped.most_common():
        print(f"{count:>7}  {reason}")
    for stage in CONVERSIONS:
        _sum_up_conversion(stage, rows)

    spent = {
        stage: sum(r.seconds for store in stores.values() if (r := store.load(stage)))
        for stage in RUNS
    }
    costs = (
        f"{stage} {seconds / 60:.1f}" for stage, seconds in spent.items() if seconds
    )
    print(f"\nMinutes of CPU in the solvers: {', '.join(costs) or 'none'}")


def _figures(store: Store, stage: str) -> dict[str, float]:
    result = store.load(stage)
    if result is None or result.failure:
        return {}
    log = store.log(stage).read_text()
    residuals = logs.final_residuals(log)
    leading = "p" if "p" in residuals else next(iter(residuals))
    return result.answers | {
        "iterations": result.steps,
        f"last residual of {leading}": residuals[leading],
        "ms of CPU an iteration": 1000 * (logs.seconds_a_step(log) or 0),
    }


def report_answers(stores: dict[str, Store], path: Path) -> None:
    stages = [s for s in RUNS if any(store.load(s) for store in stores.values())]
    rows = []
    for name, store in stores.items():
        figures = {stage: _figures(store, stage) for stage in stages}
        for quantity, shipped in figures.get("shipped", {}).items():
            row = {"case": name, "quantity": quantity}
            for stage in stages:
                value = figures[stage].get(quantity)
                if value is None:
                    row[stage] = "fails" if store.load(stage) else ""
                elif stage == "shipped" or not shipped:
                    row[stage] = f"{value:.5g}"
                else:
                    row[stage] = f"{value:.5g} (x {value / shipped:.4g})"
            rows.append(row)
    if rows:
        report_table("Answers", rows, path)
