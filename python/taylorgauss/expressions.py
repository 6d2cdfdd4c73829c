# SPDX-License-Identifier: GPL-3.0-or-later
"""Evaluates the tutorials' formulas where OpenFOAM has no field expressions.

Their syntax is also Python's, given the names below.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Vector:
    parts: Sequence[float]

    def x(self) -> float:
        return self.parts[0]

    def y(self) -> float:
        return self.parts[1]

    def z(self) -> float:
        return self.parts[2]

    def __add__(self, other: "Vector") -> "Vector":
        return Vector([a + b for a, b in zip(self.parts, other.parts, strict=True)])

    def __sub__(self, other: "Vector") -> "Vector":
        return self + other * -1

    def __mul__(self, factor: float) -> "Vector":
        return Vector([factor * a for a in self.parts])

    __rmul__ = __mul__

    def __truediv__(self, divisor: float) -> "Vector":
        return Vector([a / divisor for a in self.parts])

    def __and__(self, other: "Vector") -> float:
        return sum(a * b for a, b in zip(self.parts, other.parts, strict=True))


NAMES = vars(math) | {
    "pi": lambda: math.pi,
    "sqr": lambda a: a * a,
    "neg": lambda a: float(a < 0),
    "mag": lambda v: math.sqrt(v & v),
    "magSqr": lambda v: v & v,
    "vector": lambda *parts: Vector(parts),
    "symmTensor": lambda *parts: Vector(parts),
    "area": lambda: 1,
}


def compiled(
    expression: str, variables: Iterable[str] = (), time: float = 0
) -> Callable[..., Sequence[float]]:
    """A function of x, y, z and, on a boundary, the unit normal."""
    program = compile("\n".join([*variables, f"result = ({expression})"]), "", "exec")
    names: dict[str, Any] = NAMES | {"time": lambda: time}

    def evaluate(*place: float) -> Sequence[float]:
        names["pos"] = lambda *a: float(a[0] > 0) if a else Vector(place[:3])
        names["face"] = lambda: Vector(place[3:])
        exec(program, names)  # noqa: S102 - the case's own formula
        result = names["result"]
        return result.parts if isinstance(result, Vector) else [result]

    return evaluate
