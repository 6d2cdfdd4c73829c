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


def list_text(items: Sequence[Sequence[float]]) -> str:
    """As OpenFOAM writes a long list of scalars, vectors or tensors."""
    kind = TYPES[len(items[0])]
    form = "{}" if kind == "scalar" else "({})"
    lines = "\n".join(form.format(" ".join(map(repr, item))) for item in items)
    return f"List<{kind}> {len(items)}\n(\n{lines}\n)"


def write_field(centres: Path, target: Path, function: Function) -> None:
    """Take a function's values at the places in a file from writeCellCentres."""
    text = LIST.sub(
        lambda found: list_text([function(*x) for x in items_of(found[1])]) + ";",
        centres.read_text(),
    )
    kind = re.findall(r"List<(\w+)>", text)[0]
    text = text.replace("volVectorField", f"vol{kind[0].upper()}{kind[1:]}Field")
    text = re.sub(r"dimensions +\[.*\]", "dimensions [0 1 -1 0 0 0 0]", text)
    text = re.sub(r"object +C;", f"object {target.name};", text)
    target.parent.mkdir(exist_ok=True)
    target.write_text(text.replace("calculated", "fixedValue"))
