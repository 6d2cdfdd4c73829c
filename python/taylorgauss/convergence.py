# SPDX-License-Identifier: GPL-3.0-or-later
"""Errors over mesh levels, and the orders that they show."""

import importlib.util
import math
from dataclasses import asdict, dataclass, fields
from pathlib import Path

from taylorgauss.foamcase import write_csv


@dataclass
class Result:
    level: int
    cells: int
    field: str
    scheme: str
    mean: float
    max: float


def curve(results: list[Result], field: str, scheme: str) -> list[Result]:
    return [r for r in results if (r.field, r.scheme) == (field, scheme)]


def order(points: list[Result], measure: str) -> float:
    """The slope of a least-squares line through the errors, per level."""
    middle = sum(r.level for r in points) / len(points)
    spread = sum((r.level - middle) ** 2 for r in points)
    return (
        sum((middle - r.level) * math.log2(getattr(r, measure)) for r in points)
        / spread
    )


def save(results: list[Result], folder: Path) -> None:
    columns = [column.name for column in fields(Result)]
    write_csv(folder / "errors.csv", columns, map(asdict, results))


def print_orders(results: list[Result], n_levels: int) -> None:
    """Show the finest level's errors, and orders over the last few levels."""
    width = max(40, *(len(r.scheme) for r in results))
    for field in dict.fromkeys(r.field for r in results):
        for row, scheme in enumerate(dict.fromkeys(r.scheme for r in results)):
            points = curve(results, field, scheme)[-n_levels:]
            first, last = points[0], points[-1]
            if row == 0:
                print(
                    f"\n{field}: errors at level {last.level}, and orders from level {first.level}"
                )
                print(
                    f"{'scheme':{width}}{'mean':>10}{'order':>7}{'max':>10}{'order':>7}"
                )
            print(
                f"{scheme:{width}}{last.mean:10.2e}{order(points, 'mean'):7.2f}"
                f"{last.max:10.2e}{order(points, 'max'):7.2f}"
            )


def can_plot() -> bool:
    if importlib.util.find_spec("matplotlib"):
        return True
    print("\nNo pictures were drawn: matplotlib is not installed.")
    return False
