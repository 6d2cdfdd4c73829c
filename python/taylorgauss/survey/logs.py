# SPDX-License-Identifier: GPL-3.0-or-later
"""Reads a solver's log, and compares the residuals of two."""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from statistics import geometric_mean

NUMBER = r"[-+]?\d[\d.]*(?:e[-+]?\d+)?"
STEP = re.compile(
    rf"^ ?(?:Time =|Iteration ?[:=]|Crank angle =|Engine time =) ({NUMBER})",
    re.MULTILINE,
)
CPU_TIME = re.compile(rf"^ExecutionTime = ({NUMBER})", re.MULTILINE)
REGION_OR_SOLVE = re.compile(
    r"Solving for \w+ region (\S+)"
    r"|Solving for (\S+), Initial residual = (\S+),.* No Iterations (\d+)"
)

# Below this, a residual is the linear solver's noise
FLOOR = 1e-8


def final_residuals(log: str) -> dict[str, float]:
    """For each field, its first initial residual in the last time step."""
    residuals: dict[str, float] = {}
    for name, value in re.findall(
        r"Solving for (\S+), Initial residual = (\S+),", STEP.split(log)[-1]
    ):
        residuals.setdefault(name, float(value))
    return residuals


def residual_ratio(log: str, shipped_log: str) -> float:
    """The largest ratio of a field's final residual to the shipped schemes'."""
    residuals = final_residuals(log)
    return max(
        max(residuals[name], FLOOR) / max(value, FLOOR)
        for name, value in final_residuals(shipped_log).items()
    )


@dataclass
class Tail:
    """The last fifth of a run. One step alone is too noisy to judge it by."""

    # For each field, its first initial residual in each step
    residuals: dict[str, list[float]] = field(default_factory=lambda: defaultdict(list))
    # The largest that a linear solver left as it was, being within its tolerance
    tolerated: dict[str, float] = field(default_factory=lambda: defaultdict(float))
    time_step: float = 0

    def level(self, name: str, floor: float = FLOOR) -> float:
        return geometric_mean(max(value, floor) for value in self.residuals[name])


def read_tail(log: str, steps: int) -> Tail:
    """Of the first `steps` steps. A log that marks none is one step."""
    parts = STEP.split(log)
    length = max(1, steps // 5)
    tail = Tail()
    for text in parts[2::2][:steps][-length:] or [log]:
        region = ""
        seen = set()
        for new_region, name, value, sweeps in REGION_OR_SOLVE.findall(text):
            if new_region:
                region = f"{new_region}/"
            elif (key := region + name) not in seen:
                seen.add(key)
                tail.residuals[key].append(float(value))
                if sweeps == "0":
                    tail.tolerated[key] = max(tail.tolerated[key], float(value))
    times = parts[1::2][:steps][-length - 1 :]
    if len(times) > 1:
        tail.time_step = (float(times[-1]) - float(times[0])) / (len(times) - 1)
    return tail


def worst_ratio(tail: Tail, shipped: Tail) -> tuple[float, str] | None:
    """The largest ratio of a field's residual to the shipped one, and the field."""
    ratios = []
    for name in shipped.residuals.keys() & tail.residuals.keys():
        # A residual is scaled by its field. Where that is exactly zero, any
        # round-off in another run makes it of order one.
        if any(shipped.residuals[name]):
            floor = max(FLOOR, shipped.tolerated[name], tail.tolerated[name])
            ratios.append((tail.level(name, floor) / shipped.level(name, floor), name))
    return max(ratios, default=None)


def has_lost_its_numbers(log: str) -> bool:
    return bool(re.search(r"residual = -?(nan|inf)", log))


def selected_schemes(log: str) -> list[str]:
    found = re.findall(r"^taylorGauss \S+: selected '(.*?)'", log, re.MULTILINE)
    return list(dict.fromkeys(found))


def seconds_a_step(log: str) -> float | None:
    """CPU time, without the start-up and the first step."""
    times = CPU_TIME.findall(log)
    if len(times) < 2:
        return None
    return (float(times[-1]) - float(times[0])) / (len(times) - 1)


def error_message(log: str) -> str:
    """The start of OpenFOAM's complaint, on one line."""
    fatal = re.search(r"FOAM FATAL.*\n\s*(.*)", log)
    return fatal[1].strip()[:120] if fatal else ""


def wants_a_compiler(log: str) -> bool:
    """Whether a program stopped at C++ code in a case's dictionaries."""
    return bool(re.search(r"Foam::dynamicCode::|Failed wmake", log))
