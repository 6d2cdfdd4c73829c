# SPDX-License-Identifier: GPL-3.0-or-later
"""Writes fields whose values are known, for a case that writes in ASCII."""

import re
from collections.abc import Callable, Sequence
from pathlib import Path

Function = Callable[[float, float, float], Sequence[float]]

TYPES = {1: "scalar", 3: "vector", 6: "symmTensor", 9: "tensor"}
LIST = re.compile(r"List<\w+>\s*\d+\s*\((.*?)\)\s*;", re.DOTALL)


def items_of(text: str) -> list[list[float]]:
    groups = re.findall(r"\(([^()]*)\)", text) or text.split()
    return [[float(number) for number in group.split()] for group in groups]


def read_lists(path: Path) -> list[list[list[float]]]:
    """A field's values in the cells, then on each patch that lists any."""
    return [items_of(text) for text in LIST.findall(path.read_text())]


def write_field(centres: Path, target: Path, function: Function) -> None:
    """Take a function's values at the places in a file from writeCellCentres."""
    kind = TYPES[len(function(0, 0, 0))]
    item = "{}" if kind == "scalar" else "({})"

    def values(match: re.Match[str]) -> str:
        rows = [" ".join(map(repr, function(*x))) for x in items_of(match[1])]
        return f"List<{kind}> {len(rows)}({' '.join(map(item.format, rows))});"

    text = LIST.sub(values, centres.read_text())
    text = text.replace("volVectorField", f"vol{kind[0].upper()}{kind[1:]}Field")
    text = text.replace("[0 1 0 0 0 0 0]", "[0 1 -1 0 0 0 0]")
    text = re.sub(r"object +C;", f"object {target.name};", text)
    target.parent.mkdir(exist_ok=True)
    target.write_text(text.replace("calculated", "fixedValue"))
